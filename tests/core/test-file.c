/* Writing is atomic: whatever goes wrong, the old file is whole.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "core/file.h"
#include "support/shell.h"

static char *
create_old_file (int mode)
{
  char *path = g_build_filename (shell_folder (), "old.asm", NULL);

  g_assert_true (g_file_set_contents (path, "old", -1, NULL));
  g_chmod (path, mode);
  return path;
}

static gboolean
write_new (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = g_bytes_new_static ("the new text", strlen ("the new text"));

  return b32_file_write (file, bytes, error);
}

static void
assert_holds (const char *path, const char *text)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = b32_file_read (file, NULL);

  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), text, strlen (text));
}

static void
test_keeps_link_and_mode (void)
{
  g_autofree char *path = create_old_file (0660);
  g_autofree char *link = g_strconcat (path, ".link", NULL);
  GStatBuf info;

  g_assert_no_errno (symlink (path, link));
  g_assert_true (write_new (link, NULL));
  assert_holds (path, "the new text");
  g_assert_no_errno (g_stat (path, &info));
  g_assert_cmpint (info.st_mode & 0777, ==, 0660);
}

static void
test_read_only (void)
{
  g_autofree char *path = create_old_file (0444);
  g_autoptr (GError) error = NULL;

  g_assert_false (write_new (path, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED);
  g_assert_nonnull (strstr (error->message, "old.asm"));
  assert_holds (path, "old");
}

static void
test_no_room (void)
{
  g_autofree char *path = create_old_file (0644);
  g_autoptr (GDir) folder = NULL;
  struct rlimit usual;
  gboolean is_written;

  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 5, usual.rlim_max });
  is_written = write_new (path, NULL);
  setrlimit (RLIMIT_FSIZE, &usual);

  g_assert_false (is_written);
  assert_holds (path, "old");
  folder = g_dir_open (shell_folder (), 0, NULL);
  g_assert_cmpstr (g_dir_read_name (folder), ==, "old.asm");
  g_assert_null (g_dir_read_name (folder));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_setenv ("GIO_USE_VFS", "local", TRUE);

  g_test_add_func ("/file/keeps-link-and-mode", test_keeps_link_and_mode);
  g_test_add_func ("/file/read-only", test_read_only);
  g_test_add_func ("/file/no-room", test_no_room);

  return g_test_run ();
}
