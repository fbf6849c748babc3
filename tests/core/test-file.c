/* Writing is atomic: whatever goes wrong, the old file is whole.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <errno.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/xattr.h>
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

/* In the test's folder. It lasts until the test ends. */
static const char *
get_path (const char *name)
{
  char *path = g_build_filename (shell_folder (), name, NULL);

  g_test_queue_free (path);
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

static void
test_dangling_link (void)
{
  shell_expect ("mkdir -p real/in && ln -s real/in in && ln -s ../new.asm in/link", 0, "", "");
  g_assert_true (write_new (get_path ("in/link"), NULL));
  shell_expect ("test -L in/link && cat real/new.asm", 0, "the new text", "");
}

static void
test_keeps_hard_links (void)
{
  shell_write ("old.asm", "an old text that is longer than the new");
  shell_expect ("ln old.asm twin.asm", 0, "", "");
  g_assert_true (write_new (get_path ("old.asm"), NULL));
  shell_expect ("cat twin.asm; stat -c ' %h' old.asm; ls -A", 0,
                "the new text 2\nold.asm\ntwin.asm\n", "");
}

static void
test_keeps_acl_and_xattrs (void)
{
  g_autofree char *path = create_old_file (0640);
  g_autofree char *before = NULL;
  char value[8] = "";

  if (setxattr (path, "user.mark", "A+", 2, 0) != 0 && errno == ENOTSUP)
    {
      g_test_skip ("The temporary folder has no extended attributes");
      return;
    }

  /* The folder's default ACL must reach neither the file that has its own nor the one with none. */
  shell_write ("plain.asm", "old");
  shell_expect ("setfacl -m u:1234:rw old.asm && setfacl -d -m u:4321:rw . && getfacl -n *", 0,
                NULL, "");
  before = g_strdup (shell_out ());
  g_assert_true (write_new (path, NULL));
  g_assert_true (write_new (get_path ("plain.asm"), NULL));

  assert_holds (path, "the new text");
  shell_expect ("getfacl -n *", 0, before, "");
  g_assert_cmpint (getxattr (path, "user.mark", value, sizeof value), ==, 2);
  g_assert_cmpstr (value, ==, "A+");
}

static gboolean
require_root (void)
{
  if (geteuid () != 0)
    g_test_skip ("Only root can act as other users, or mount a small disk");
  return geteuid () == 0;
}

static void
test_keeps_owner (void)
{
  g_autofree char *path = create_old_file (0660);
  gboolean is_written;

  if (!require_root ())
    return;

  shell_expect ("chown 1001:1500 old.asm && chmod 777 .", 0, "", "");
  g_assert_true (write_new (path, NULL));
  shell_expect ("stat -c '%u:%g %a' old.asm; echo old >old.asm", 0, "1001:1500 660\n", "");

  /* Another member of the group, who cannot give a file away. */
  g_assert_no_errno (setegid (1500));
  g_assert_no_errno (seteuid (1002));
  is_written = write_new (path, NULL);
  g_assert_no_errno (seteuid (0));
  g_assert_no_errno (setegid (0));

  g_assert_true (is_written);
  shell_expect ("stat -c '%u:%g %a' old.asm; cat old.asm; ls -A", 0,
                "1001:1500 660\nthe new textold.asm\n", "");
}

/* The copy fits on the disk, and then the file that must be written in place cannot grow. */
static void
test_no_room_in_place (void)
{
  g_autofree char *program = g_test_build_filename (G_TEST_BUILT, "src", "cli", "b32", NULL);

  if (!require_root ())
    return;
  if (shell_run ("unshare --mount true") != 0)
    {
      g_test_skip ("This system allows no mount namespace");
      return;
    }

  g_setenv ("B32", program, TRUE);
  shell_write ("big.asm", "Start: HALT\n RMB 20000\n END Start\n");
  shell_expect (
      "mkdir disk && unshare --mount sh -c '"
      "mount -t tmpfs -o size=32k tmpfs disk && cd disk && echo old >a.b32 && ln a.b32 b &&"
      "{ \"$B32\" asm ../big.asm -o a.b32; cat b; ls -A; }'",
      0, "old\na.b32\nb\n", "No space left");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_setenv ("GIO_USE_VFS", "local", TRUE);

  g_test_add_func ("/file/keeps-link-and-mode", test_keeps_link_and_mode);
  g_test_add_func ("/file/read-only", test_read_only);
  g_test_add_func ("/file/no-room", test_no_room);
  g_test_add_func ("/file/dangling-link", test_dangling_link);
  g_test_add_func ("/file/keeps-hard-links", test_keeps_hard_links);
  g_test_add_func ("/file/keeps-acl-and-xattrs", test_keeps_acl_and_xattrs);
  g_test_add_func ("/file/keeps-owner", test_keeps_owner);
  g_test_add_func ("/file/no-room-in-place", test_no_room_in_place);

  return g_test_run ();
}
