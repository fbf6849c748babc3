/* Files on a network share: a loopback FTP server, mounted by GVfs, that is full, refuses or
 * stalls.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gstdio.h>
#include <string.h>

#include "document/saving.h"

static char *share; /* The folder that the server serves. */
static char *port;
static GFile *mount;

static char *
in_home (const char *name)
{
  return g_build_filename (g_get_home_dir (), name, NULL);
}

/* ftp-server lists the switches. */
static void
set_switch (const char *name, gboolean is_on)
{
  g_autofree char *file = in_home (name);

  if (is_on)
    g_assert_true (g_file_set_contents (file, "", 0, NULL));
  else
    g_assert_no_errno (g_unlink (file));
}

static GFile *
share_program (const char *name)
{
  g_free (path);
  path = g_build_filename (share, name, NULL);
  g_assert_true (g_file_set_contents (path, PROGRAM, -1, NULL));
  return g_file_get_child (mount, name);
}

static void
keep_result (GObject *source, GAsyncResult *result, gpointer kept)
{
  *(GAsyncResult **) kept = g_object_ref (result);
}

static void
answer_anonymously (GMountOperation *operation)
{
  g_signal_stop_emission_by_name (operation, "ask-password");
  g_mount_operation_set_anonymous (operation, TRUE);
  g_mount_operation_reply (operation, G_MOUNT_OPERATION_HANDLED);
}

/* A mount's daemon ends when its server has gone, and GVfs itself warns if a call is under way. */
static gboolean
is_fatal (const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
  return g_strcmp0 (domain, "GVFS") != 0 ||
         !g_str_has_prefix (message, "The peer-to-peer connection failed");
}

static void
print_gvfs_warning (const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
  g_printerr ("GVfs: %s\n", message);
}

/* Each test has a server and a mount of its own, since GVfs remembers what a folder held. */
static GSubprocess *
start_share (void)
{
  g_autoptr (GMountOperation) operation = g_mount_operation_new ();
  g_autoptr (GDataInputStream) output = NULL;
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *uri = NULL;
  GSubprocess *server;

  g_test_log_set_fatal_handler (is_fatal, NULL);
  g_free (share);
  share = g_mkdtemp (in_home ("share-XXXXXX"));
  server = g_subprocess_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error,
                             g_test_get_filename (G_TEST_DIST, "tests/document/ftp-server", NULL),
                             share, g_get_home_dir (), NULL);
  g_assert_no_error (error);
  output = g_data_input_stream_new (g_subprocess_get_stdout_pipe (server));
  g_free (port);
  port = g_data_input_stream_read_line (output, NULL, NULL, NULL);
  g_assert_nonnull (port);

  uri = g_strdup_printf ("ftp://127.0.0.1:%s/", port);
  g_clear_object (&mount);
  mount = g_file_new_for_uri (uri);
  g_signal_connect (operation, "ask-password", G_CALLBACK (answer_anonymously), NULL);
  g_file_mount_enclosing_volume (mount, G_MOUNT_MOUNT_NONE, operation, NULL, keep_result, &result);
  WAIT_UNTIL (result != NULL);
  g_file_mount_enclosing_volume_finish (mount, result, &error);
  g_assert_no_error (error);

  return server;
}

static guint
count_shared_files (void)
{
  g_autoptr (GDir) entries = g_dir_open (share, 0, NULL);
  guint count = 0;

  while (g_dir_read_name (entries) != NULL)
    count++;
  return count;
}

static void
assert_full_disk_loses_nothing (GFile *file)
{
  window = harness_open_file (file);
  harness_type (";");
  set_switch ("full", TRUE);
  harness_key ("<Control>s");
  answer ("cannot write", "Escape");
  g_assert_true (HOLDS (path, PROGRAM) && is_unsaved ());
  g_assert_cmpuint (count_shared_files (), ==, 1);
  g_assert_cmpstr (harness_read (window, "Source"), ==, ";" PROGRAM);
  WAIT_UNTIL (count_drafts_with (";" PROGRAM) == 1);

  set_switch ("full", FALSE);
  harness_key ("<Control>s");
  WAIT_UNTIL (!is_unsaved ());
  g_assert_true (HOLDS (path, ";" PROGRAM));
  g_assert_cmpuint (count_shared_files (), ==, 1);
  harness_key ("<Control>z");
  g_assert_cmpstr (harness_read (window, "Source"), ==, PROGRAM);
}

static void
test_full_disk (void)
{
  g_autoptr (GSubprocess) server = start_share ();
  g_autoptr (GFile) file = share_program ("full.asm");

  assert_full_disk_loses_nothing (file);
}

/* File managers hand over this path, on which close() and fsync() report no error. */
static void
test_full_disk_by_fuse_path (void)
{
  g_autofree char *mount_point = in_home ("gvfs");
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_autoptr (GSubprocess) fuse = NULL;
  g_autoptr (GSubprocess) server = NULL;
  g_autoptr (GFile) shared = NULL;
  g_autoptr (GFile) file = NULL;
  g_autofree char *fuse_path = NULL;

  g_assert_no_errno (g_mkdir (mount_point, 0700));
  g_subprocess_launcher_unsetenv (launcher, "G_DEBUG");
  fuse = g_subprocess_launcher_spawn (launcher, NULL, "/usr/libexec/gvfsd-fuse", "-f", mount_point,
                                      NULL);
  server = start_share ();
  shared = share_program ("fuse.asm");
  fuse_path = g_strdup_printf ("%s/ftp:host=127.0.0.1,port=%s/fuse.asm", mount_point, port);
  WAIT_UNTIL (fuse == NULL || g_subprocess_get_identifier (fuse) == NULL ||
              g_file_test (fuse_path, G_FILE_TEST_EXISTS));
  if (!g_file_test (fuse_path, G_FILE_TEST_EXISTS))
    {
      g_test_skip ("FUSE cannot be used here");
      return;
    }

  file = g_file_new_for_commandline_arg (fuse_path);
  assert_full_disk_loses_nothing (file);
  harness_close_all ();
  g_subprocess_send_signal (fuse, SIGTERM);
  WAIT_UNTIL (g_subprocess_get_identifier (fuse) == NULL);
}

static void
test_refused_rename (void)
{
  g_autoptr (GSubprocess) server = start_share ();
  g_autoptr (GFile) file = share_program ("fixed.asm");

  window = harness_open_file (file);
  harness_type (";");
  set_switch ("no-rename", TRUE);
  harness_key ("<Control>s");
  WAIT_UNTIL (!is_unsaved ());
  set_switch ("no-rename", FALSE);
  g_assert_true (HOLDS (path, ";" PROGRAM));
  g_assert_cmpuint (count_shared_files (), ==, 1);
}

/* The window checks its file when it gets the focus back. */
static void
leave_and_return (void)
{
  harness_open (NULL);
  harness_focus (window);
}

static void
test_stalled (void)
{
  g_autoptr (GSubprocess) server = start_share ();
  g_autoptr (GFile) file = share_program ("stalled.asm");
  g_autofree char *waiting = in_home ("waiting");
  g_autofree char *rescued = in_home ("rescued.asm");

  window = harness_open_file (file);
  set_switch ("stalled", TRUE);
  leave_and_return ();
  WAIT_UNTIL (g_file_test (waiting, G_FILE_TEST_EXISTS));

  harness_type ("; still typing\n");
  WAIT_UNTIL (count_drafts_with ("; still typing\n") == 1);
  harness_key ("<Control>s");
  WAIT_UNTIL (harness_shows (window, "Still saving"));
  harness_key ("F5");
  harness_wait (window, "Status", "Halted");
  g_assert_true (is_unsaved ());

  harness_key ("<Control><Shift>s");
  choose_name ("rescued.asm");
  WAIT_UNTIL (HOLDS (rescued, "; still typing\n" PROGRAM) && !is_unsaved ());

  /* The first save ends late, and must not take the document back. */
  set_switch ("stalled", FALSE);
  WAIT_UNTIL (HOLDS (path, "; still typing\n" PROGRAM));
  harness_type (";");
  harness_key ("<Control>s");
  WAIT_UNTIL (HOLDS (rescued, "; still typing\n;" PROGRAM));
}

static void
assert_out_of_reach (void)
{
  leave_and_return ();
  WAIT_UNTIL (harness_shows (window, "out of reach"));
  g_assert_false (is_unsaved () || harness_has_dialog (window));
  g_assert_cmpstr (harness_read (window, "Source"), ==, PROGRAM);
}

static void
test_unreachable (void)
{
  g_autoptr (GSubprocess) server = start_share ();
  g_autoptr (GFile) refused = share_program ("refused.asm");
  g_autoptr (GFile) gone = share_program ("gone.asm");

  window = harness_open_file (refused);
  set_switch ("refusing", TRUE);
  assert_out_of_reach ();
  set_switch ("refusing", FALSE);
  harness_close_all ();

  window = harness_open_file (gone);
  g_subprocess_force_exit (server);
  g_subprocess_wait (server, NULL, NULL);
  assert_out_of_reach ();
}

/* GVfs's daemons warn of things that would end them under the tests' G_DEBUG. */
static void
use_gvfs (void)
{
  g_unsetenv ("GIO_USE_VFS");
  g_log_set_handler ("GVFS", G_LOG_LEVEL_WARNING | G_LOG_FLAG_FATAL, print_gvfs_warning, NULL);
  g_assert_true (g_spawn_command_line_sync ("dbus-update-activation-environment G_DEBUG=", NULL,
                                            NULL, NULL, NULL));
}

int
main (int argc, char **argv)
{
  use_gvfs ();
  harness_init (&argc, &argv);

  harness_add ("/network/full-disk", test_full_disk);
  harness_add ("/network/refused-rename", test_refused_rename);
  harness_add ("/network/stalled", test_stalled);
  harness_add ("/network/full-disk-by-fuse-path", test_full_disk_by_fuse_path);
  harness_add ("/network/unreachable", test_unreachable);

  return harness_run ();
}
