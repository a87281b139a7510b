export const site = {name: 'Crumb', description: 'A short handbook of bread'}
