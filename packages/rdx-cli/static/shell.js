// Keeps the reader's place in view: the page in the menu, and the section in the contents.
{
  const menu = document.querySelector('.site-menu')
  const showPage = () => {
    const link = menu?.querySelector('[aria-current]')
    if (link) menu.scrollTop = link.offsetTop - menu.clientHeight / 2
  }
  menu?.addEventListener('toggle', showPage)
  showPage()

  const sections = [...document.querySelectorAll('.site-contents a')].map((link) => ({
    link,
    heading: document.getElementById(decodeURIComponent(link.hash.slice(1)))
  }))
  const markSection = () => {
    const current = sections.findLast(({heading}) => {
      const box = heading?.getBoundingClientRect()
      return box?.height > 0 && box.top < innerHeight / 4
    })
    for (const section of sections) {
      section.link.ariaCurrent = section === current ? 'location' : null
    }
  }
  addEventListener('scroll', markSection, {passive: true})
  markSection()
}
