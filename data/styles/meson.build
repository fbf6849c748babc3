# GtkSourceView 5.6 cannot read a style scheme from a resource.
styles = []
foreach style : ['dark', 'dark-contrast', 'light', 'light-contrast']
  styles += import('fs').copyfile(
    style + '.xml',
    install: true,
    install_dir: datadir / meson.project_name() / 'styles',
  )
endforeach
