# yaml-language-server: $schema=node_modules/bibsite/dist/config.schema.json
# Every setting is optional. Remove a # to use one. All are in node_modules/bibsite/docs/options.md.

# Your name is highlighted in author lists. For a lab, give a list of names.
# me: Your Name

# The title of the site. Without it, your name is used.
# title: Publications

# The site's address. The GitHub Pages workflow finds it by itself.
# url: https://example.org/~you/

# Files, folders, addresses or orcid:YOUR-ID. Without this, everything in bib/ is read.
# Keep bib in the list, as in [orcid:YOUR-ID, bib]: your own files there add works, and add to or hide those from ORCID.
# sources: [bib]

# Looks up abstracts, free copies, citation counts and retractions by each entry's DOI.
# enrich: true

# This makes the front page a homepage.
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

# PDFs need no setting: put KEY.pdf in a folder named files.
