# yaml-language-server: $schema=node_modules/bibsite/dist/config.schema.json
# Every setting is optional. The full list is in node_modules/bibsite/docs/options.md.
# To use one of the examples below, remove the "# " at the start of its line.

# Your name is highlighted in author lists. For a lab, give a list of names.
# me: Your Name

# The title of the site. Without it, your name is used.
# title: Publications

# The site's address. The GitHub Pages workflow finds it by itself.
# url: https://example.org/~you/

# Where your works come from: files, folders, web addresses or orcid:YOUR-ID. The default is the folder bib.
# Keep bib in the list, as in [orcid:YOUR-ID, bib]. Your files in bib can then add works, and change or hide ORCID's.
# sources: [bib]

# Looks up abstracts, free copies, citation counts and retractions by each entry's DOI.
# enrich: true

# A profile turns the front page into your homepage.
# profile:
#   affiliation: Your Institute
#   photo: photo.jpg
#   intro: A few words about you, in **Markdown**.
#   links:
#     Email: you@example.org

# How the list looks.
# groupBy: year     # or: type, venue, keyword, none
# style: default    # or: run-in, apa, ieee, mla, chicago, harvard, vancouver, plain, abbrv, alpha
# labels: none      # or: number, number-desc, alpha, key
# language: en      # or: de, fr, es, it, pt, zh, ja

# PDFs need no setting. If an entry has the key smith2024, save its PDF as files/smith2024.pdf.
