ui_sources += files(
  'help.c',
  'markdown.c',
)

ui_resources += [
  'src/ui/help/help.ui',
  'src/ui/help/page-row.ui',
]
