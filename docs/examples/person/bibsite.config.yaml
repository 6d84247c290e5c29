# An example, with invented names: one person's homepage.
sources: ../example.bib
me: Nora Quillfeather
profile:
  affiliation: [Professor of Limnology, Mudford University]
  photo: portrait.svg
  intro: |
    I study how **small ponds** keep their balance, from the silt at the bottom to the reeds at the rim.
    Since 2021 I lead the [Pond Survey](https://example.org/survey/), which visits four hundred ponds each summer.
  links:
    Email: nora@example.org
    Scholar: https://scholar.google.com/citations?user=example
    ORCID: https://orcid.org/0000-0000-0000-0000
    GitHub: https://github.com/example
    Mastodon: https://example.org/@nora
news: news
marks:
  "*": Equal contribution
urls:
  Tam Brindlewood: https://example.org/tam/
