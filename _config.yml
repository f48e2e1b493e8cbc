title: "Heat Transfer: An Executable Course"
author: the Heat Transfer course contributors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [".*", README.md, benchmarks, docs, heatcourse, heatlib, notebooks, tests, "*venv*"]

execute:
  execute_notebooks: cache
  timeout: 600
  stderr_output: error

parse:
  myst_enable_extensions: [colon_fence, dollarmath]

repository:
  url: ""

bibtex_bibfiles: [chapters/references.bib]

latex:
  latex_engine: xelatex
  latex_documents:
    targetname: heat-transfer.tex

sphinx:
  extra_extensions: [heatcourse.publish.site]
  config:
    language: en
    myst_heading_anchors: 3
    nb_render_markdown_format: myst
    nb_ipywidgets_js: {}
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    math_numfig: true
    math_eqref_format: "({number})"
    numfig_format: {figure: Figure %s., table: Table %s.}
    bibtex_reference_style: author_year
    bibtex_default_style: plain
    html_copy_source: false
    html_theme_options:
      # Anything here brings a second, hidden menu button, which takes the visible one's clicks.
      navbar_persistent: []
      use_download_button: false
      use_fullscreen_button: false
      home_page_in_toc: true
      search_bar_text: Search the book
