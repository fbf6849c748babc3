/* Finds the data that cannot be bundled, wherever the program was built or installed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/data-folders.h"

#include "config.h"

GStrv
b32_list_data_folders (const char *installed, const char *built)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program != NULL ? g_path_get_dirname (program) : g_strdup (BINDIR);
  GStrv folders = g_new0 (char *, 3);

  folders[0] = g_build_filename (folder, DATADIR_FROM_BINDIR, installed, NULL);
  folders[1] = g_build_filename (folder, "..", "..", "data", built, NULL);
  return folders;
}
