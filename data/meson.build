datadir = get_option('datadir')

install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
compiled_schema = gnome.compile_schemas(
  build_by_default: true,
  depend_files: app_id + '.gschema.xml',
)

# Files to bundle into the IDE, as paths from the top of the tree.
data_resources = []

install_man('man/b32.1', 'man/b32-studio.1')
install_data('bash-completion/b32', install_dir: datadir / 'bash-completion' / 'completions')
