// The script of the pages in embed/. It applies the settings in the iframe's address: ?theme=dark, ?theme=auto and ?links=new.

const settings = new URLSearchParams(location.search);

document.documentElement.dataset.theme = settings.get('theme') ?? 'light';

// Some hosts do not let a frame change the top window, but do let it open a new one.
if (settings.get('links') === 'new') document.querySelector('base')?.setAttribute('target', '_blank');

// The next page of a long list keeps the settings.
addEventListener('DOMContentLoaded', () => {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.bib-embed-footer a')) link.search = location.search;
});
