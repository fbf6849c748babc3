# GtkSourceView 5.6 cannot read a style scheme from a resource.
foreach style : ['dark', 'dark-contrast', 'light', 'light-contrast']
  configure_file(
    input: style + '.xml',
    output: '@PLAINNAME@',
    copy: true,
    install_dir: datadir / meson.project_name() / 'styles',
  )
endforeach
