config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('BINDIR', get_option('prefix') / get_option('bindir'))
config.set_quoted('DATADIR_FROM_BINDIR', '..' / get_option('datadir'))
configure_file(output: 'config.h', configuration: config)

src_include = include_directories('.')

subdir('core')

subdir('machines')

subdir('debug')

subdir('render')

subdir('cli')

subdir('ui')
