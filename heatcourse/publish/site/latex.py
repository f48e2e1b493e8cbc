"""What the printed book needs: its page, and mathematics and tables that stay on it."""

import re
from pathlib import Path
from typing import Any

import matplotlib
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

# About this many letters fit across the page.
_LINE = 100
_ELEMENTS = {
    "papersize": "a4paper",
    "pointsize": "11pt",
    "extraclassoptions": "oneside,openany",
    # A figure's place in the argument is its only reference.
    "figure_align": "H",
    "fncychap": "",
    "printindex": "",
    "tableofcontents": r"\sphinxtableofcontents\chapter*{Welcome}\markboth{Welcome}{Welcome}",
    "sphinxsetup": "hmargin=24mm, vmargin=26mm, verbatimforcewraps, verbatimmaxoverfull=0, "
    "verbatimhintsturnover=false, TitleColor={HTML}{17405c}, InnerLinkColor={HTML}{005a8c}",
    "fvset": r"\fvset{fontsize=\footnotesize}",
    "fontpkg": r"""
\setmainfont{FreeSerif}[Extension=.otf, UprightFont=*, ItalicFont=*Italic, BoldFont=*Bold,
  BoldItalicFont=*BoldItalic]
\setsansfont{FreeSans}[Extension=.otf, UprightFont=*, ItalicFont=*Oblique, BoldFont=*Bold,
  BoldItalicFont=*BoldOblique]
\setmonofont{DejaVuSansMono}[Path=./, Extension=.ttf, Scale=0.85, UprightFont=*,
  ItalicFont=*-Oblique, BoldFont=*-Bold, BoldItalicFont=*-BoldOblique]
""",
}
_PREAMBLE = r"""
\usepackage{adjustbox}
\newcommand{\fitmath}[1]{\adjustbox{max width=0.9\linewidth}{$\displaystyle #1$}}
\renewenvironment{sphinxVerbatimInput}{\colorlet{VerbatimColor}{CodeBlockInputColor}}{}
\renewenvironment{sphinxVerbatimOutput}{\par}{\par}
% A calculation breaks only between its pieces, and its later lines are indented.
\newenvironment{sphinxclasshccalculation}
  {\par\raggedright\leftskip=4em\parindent=-2em\lineskip=7pt\lineskiplimit=7pt
   \relpenalty=10000\binoppenalty=10000}{\par\smallskip}
\setlength{\emergencystretch}{4em}
\setlength{\headheight}{14pt}
\raggedbottom
\renewcommand{\arraystretch}{1.25}
\AtBeginEnvironment{longtable}{\small\let\sphinxAtStartPar\raggedcell}
\newcommand{\raggedcell}{\rightskip=0pt plus 1fil\hskip0pt\relax}
\renewcommand{\sphinxtablecontinued}[1]{}
\titleformat{\chapter}[display]{\sffamily\bfseries\color{TitleColor}}
  {\large\chaptertitlename\ \thechapter}{2pt}{\Huge}
\titlespacing*{\chapter}{0pt}{-30pt}{16pt}
\usepackage[labelsep=space, labelfont=bf, font=small]{caption}
% The appendices are lettered, and the bibliography already has its own heading.
\usepackage{etoolbox}
\let\plainpart\part
\renewcommand{\part}[1]{\plainpart{#1}\ifstrequal{#1}{Appendices}{\appendix}{}}
\renewenvironment{sphinxthebibliography}[1]
  {\renewcommand{\chapter}[2]{}\begin{thebibliography}{#1}}{\end{thebibliography}}
\AtBeginDocument{\setcounter{secnumdepth}{0}\setcounter{tocdepth}{0}}
"""


class FitMath(SphinxPostTransform):
    """Shrink a displayed equation that is wider than the page. On screen it scrolls instead."""

    default_priority = 500
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for node in self.document.findall(nodes.math_block):
            tex = " ".join(node.astext().split())
            node[:] = [nodes.Text(rf"\fitmath{{{tex}}}")]


class WrapTables(SphinxPostTransform):
    """Share the page's width among a wordy table's columns, and let it break across pages."""

    default_priority = 500
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for table in self.document.findall(nodes.table):
            rows = [list(map(_lengths, row.children)) for row in table.findall(nodes.row)]
            columns = list(zip(*rows, strict=True))
            least = [max(max(cell, default=1) for cell in column) + 4 for column in columns]
            most = [max(sum(cell) + len(cell) for cell in column) + 4 for column in columns]
            if sum(most) <= 0.9 * _LINE or sum(most) == sum(least):
                continue
            share = max(_LINE - sum(least), 0) / (sum(most) - sum(least))
            for spec, low, high in zip(table.findall(nodes.colspec), least, most, strict=True):
                spec["colwidth"] = round(10 * (low + share * (high - low)))
            table["classes"] = ["colwidths-given", "longtable"]


def _lengths(cell: nodes.Node) -> list[int]:
    """Estimate the width, in letters, of each piece of a cell that a line cannot break."""
    lengths = []
    for text in cell.findall(nodes.Text):
        if isinstance(text.parent, nodes.math):
            lengths.append(
                round(1.2 * len(re.sub(r"\\(?:[a-zA-Z]+\{|,)|[{}^_ ]|(?<=\\)[a-zA-Z]+", "", text)))
            )
        else:
            lengths += map(len, text.split(" "))
    return lengths


def _configure(app: Sphinx, config: Any) -> None:
    config.latex_elements |= _ELEMENTS
    config.latex_elements["preamble"] = config.latex_elements.get("preamble", "") + _PREAMBLE
    config.latex_use_xindy = False
    # TeX's own typewriter fonts are faint, or lack Greek. Matplotlib brings one that is neither.
    fonts = Path(matplotlib.get_data_path(), "fonts/ttf").glob("DejaVuSansMono*.ttf")
    config.latex_additional_files = [*config.latex_additional_files, *map(str, sorted(fonts))]


def setup(app: Sphinx) -> None:
    app.connect("config-inited", _configure, priority=900)
    app.add_post_transform(FitMath)
    app.add_post_transform(WrapTables)
