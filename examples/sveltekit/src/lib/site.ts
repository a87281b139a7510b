export const site = {name: 'In-betweens', frameRate: 24}
