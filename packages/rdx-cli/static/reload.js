// Reloads a previewed page when the site has been built again.
{
  const {version} = document.currentScript.dataset
  let events

  // A browser allows a host six connections, so a tab that is out of sight gives up its own.
  const listen = () => {
    events?.close()
    if (document.hidden) return
    events = new EventSource('/.rdx/events')
    events.onmessage = ({data}) => data !== version && location.reload()
  }
  document.addEventListener('visibilitychange', listen)
  listen()
}
