datadir = get_option('datadir')

install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
compiled_schema = gnome.compile_schemas(
  build_by_default: true,
  depend_files: app_id + '.gschema.xml',
)

# Files to bundle into the IDE, as paths from the top of the tree.
data_resources = ['data/language-specs/assembly.lang']

subdir('styles')

install_man('man/b32.1', 'man/b32-studio.1')
install_data('bash-completion/b32', install_dir: datadir / 'bash-completion' / 'completions')

foreach icon : ['scalable/apps/@0@.svg', 'symbolic/apps/@0@-symbolic.svg']
  path = 'icons/hicolor' / icon.format(app_id)
  install_data(path, install_dir: datadir, preserve_path: true)
  data_resources += ['data' / path]
endforeach

# The program is named by its whole path, since a private prefix need not be on PATH.
desktop_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.desktop.in',
    output: '@PLAINNAME@',
    configuration: {'BINDIR': get_option('prefix') / get_option('bindir')},
  ),
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)

metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: '@BASENAME@',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)

mime_file = i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'mime' / 'packages',
)

# A theme cache in a private prefix would have no index to go with it, and GTK does without.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: get_option('prefix') in ['/usr', '/usr/local'],
  update_desktop_database: true,
  update_mime_database: true,
)
