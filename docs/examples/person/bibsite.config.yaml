# An example, with invented names: one person's homepage.
sources: ../pond-lab.bib
me: Nora Quillfeather
profile:
  affiliation: [Professor of Limnology, Mudford University]
  photo: portrait.svg
  intro: |
    I study how **small ponds** recover from storms and droughts, and how much carbon they store.
    Since 2021 I have led the [Pond Survey](https://example.org/survey/), which visits four hundred ponds each summer.
  links:
    Email: nora@example.org
    Scholar: https://scholar.google.com/citations?user=example
    ORCID: https://orcid.org/0000-0000-0000-0000
    GitHub: https://github.com/example
    Mastodon: https://example.org/@nora
news: news
marks:
  "*": Equal contribution
corrections:
  works:
    moss2024: { title: Mapping aquatic mosses from drone images }
  names: { Hugh Larkmor: Hugh Larkmoor }
  venues: { J. Pond Res.: Journal of Pond Research }
urls:
  Tam Brindlewood: https://example.org/tam/
