/* Saving, exporting, closing and changes on disk, in the real window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>

#include "ui/util/settings.h"
#include "window/harness.h"

#define PROGRAM "Start:\n NOP\n END Start\n"

static B32Window *window;
static char *path;

static void
open_bytes (const char *name, const char *bytes, gssize length)
{
  g_free (path);
  path = harness_write (name, bytes, length);
  window = harness_open (path);
}

static gboolean
is_unsaved (void)
{
  return strstr (gtk_window_get_title (GTK_WINDOW (window)), "•") != NULL;
}

static gboolean
holds (const char *file, const char *bytes, gsize length)
{
  g_autofree char *found = NULL;
  gsize size;

  return g_file_get_contents (file, &found, &size, NULL) && size == length &&
         memcmp (found, bytes, size) == 0;
}

#define HOLDS(file, literal) holds (file, literal, sizeof (literal) - 1)

/* Checks what the dialog says, and answers it with a key. */
static void
answer (const char *words, const char *key)
{
  g_assert_true (harness_shows (harness_wait_dialog (window), words));
  harness_key (key);
  WAIT_UNTIL (!harness_has_dialog (window));
  harness_focus (window);
}

static void
choose_name (const char *name)
{
  g_autofree char *whole = g_build_filename (g_get_home_dir (), name, NULL);

  harness_answer (window, whole);
}

static void
test_keeps_the_format (void)
{
  open_bytes ("16.asm", "\xFF\xFE;\0\xE9\0\r\0\n\0", 10);
  g_assert_true (harness_shows (window, "UTF-16"));
  harness_type ("\n");
  g_assert_true (is_unsaved ());
  harness_key ("<Control>s");
  WAIT_UNTIL (HOLDS (path, "\xFF\xFE\r\0\n\0;\0\xE9\0\r\0\n\0") && !is_unsaved ());

  open_bytes ("dos.asm", "; \xE9\r\n\032", -1);
  harness_type (";");
  harness_key ("<Control>s");
  WAIT_UNTIL (HOLDS (path, ";; \xE9\r\n\032") && !is_unsaved ());
}

static void
test_asks_before_a_character_is_lost (void)
{
  open_bytes ("1252.asm", "; \xE9\n", -1);
  b32_editor_insert (b32_window_get_editor (window), ";♥");
  harness_key ("<Control>s");
  answer ("“♥” on line 1", "Escape");
  g_assert_true (HOLDS (path, "; \xE9\n") && is_unsaved ());

  harness_key ("<Control>s");
  answer ("UTF-8", "Return");
  WAIT_UNTIL (HOLDS (path, ";♥; é\n") && !is_unsaved ());
}

static void
test_read_only (void)
{
  open_bytes ("locked.asm", PROGRAM, -1);
  g_chmod (path, 0444);
  harness_type (";");
  harness_key ("<Control>s");
  answer ("Permission denied", "Escape");
  g_assert_true (HOLDS (path, PROGRAM) && is_unsaved ());
}

static void
test_full_disk (void)
{
  struct rlimit usual;

  open_bytes ("full.asm", PROGRAM, -1);
  harness_type (";");
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 8, usual.rlim_max });
  harness_action (window, "win.save");
  WAIT_UNTIL (harness_has_dialog (window));
  setrlimit (RLIMIT_FSIZE, &usual);

  answer ("File too large", "Escape");
  g_assert_true (HOLDS (path, PROGRAM) && is_unsaved ());
}

static void
test_vanished_folder (void)
{
  g_autofree char *folder = g_build_filename (g_get_home_dir (), "stick", NULL);
  g_autofree char *rescued = g_build_filename (g_get_home_dir (), "rescued.asm", NULL);

  g_mkdir (folder, 0700);
  open_bytes ("stick/a.asm", PROGRAM, -1);
  harness_type (";");
  g_unlink (path);
  g_rmdir (folder);
  harness_key ("<Control>s");
  answer ("No such file", "Escape");
  g_assert_true (is_unsaved ());

  harness_key ("<Control><Shift>s");
  choose_name ("rescued.asm");
  WAIT_UNTIL (HOLDS (rescued, ";" PROGRAM) && !is_unsaved ());
}

static void
test_export_and_disassembly (void)
{
  static const char executable[] = "B32\0\x10\0\x10\x0F\x04";
  g_autofree char *exported = g_build_filename (g_get_home_dir (), "out.b32", NULL);
  g_autofree char *source = g_build_filename (g_get_home_dir (), "again.asm", NULL);

  open_bytes ("in.asm", "Start:\n INCA\n END Start\n", -1);
  harness_key ("<Control>e");
  choose_name ("out.b32");
  WAIT_UNTIL (HOLDS (exported, executable));

  window = harness_open (exported);
  harness_type (";\n");
  harness_key ("<Control>s");
  choose_name ("again.asm");
  WAIT_UNTIL (g_file_test (source, G_FILE_TEST_EXISTS));
  g_assert_true (HOLDS (exported, executable));
}

static void
test_change_on_disk (void)
{
  open_bytes ("shared.asm", PROGRAM, -1);
  g_file_set_contents (path, "; two\n", -1, NULL);
  harness_wait_equal (window, "Source", "; two\n");
  g_assert_false (is_unsaved ());

  harness_type (";");
  g_file_set_contents (path, "; three\n", -1, NULL);
  answer ("Another program has changed", "Escape");
  g_assert_cmpstr (harness_read (window, "Source"), ==, ";; two\n");

  g_file_set_contents (path, "; four\n", -1, NULL);
  answer ("Another program has changed", "<Alt>r");
  harness_wait_equal (window, "Source", "; four\n");
}

static void
test_asks_before_closing (void)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());

  open_bytes ("closing_a.asm", PROGRAM, -1);
  harness_type (";");
  harness_key ("<Control>q");
  answer ("unsaved changes", "Escape");

  harness_key ("<Control>w");
  harness_wait_dialog (window);
  harness_key ("Return");
  WAIT_UNTIL (gtk_application_get_windows (application) == NULL);
  g_assert_true (HOLDS (path, ";" PROGRAM));
}

static void
test_recent_files (void)
{
  g_auto (GStrv) recent = NULL;

  open_bytes ("older.asm", PROGRAM, -1);
  open_bytes ("newer.asm", PROGRAM, -1);
  recent = g_settings_get_strv (b32_settings (), "recent-files");
  g_assert_cmpuint (g_strv_length (recent), ==, 2);
  g_assert_true (g_str_has_suffix (recent[0], "/newer.asm"));
}

static void
test_enormous_line (void)
{
  g_autofree char *text = g_strnfill (1000000, ';');
  g_autofree char *long_path = harness_write ("long.asm", text, -1);
  g_autoptr (GFile) file = g_file_new_for_path (long_path);

  window = harness_open (NULL);
  g_application_open (g_application_get_default (), &file, 1, "");
  answer ("at most 10000 characters", "Escape");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/saving/format", test_keeps_the_format);
  harness_add ("/saving/lost-character", test_asks_before_a_character_is_lost);
  harness_add ("/saving/read-only", test_read_only);
  harness_add ("/saving/full-disk", test_full_disk);
  harness_add ("/saving/vanished-folder", test_vanished_folder);
  harness_add ("/saving/export-and-disassembly", test_export_and_disassembly);
  harness_add ("/saving/change-on-disk", test_change_on_disk);
  harness_add ("/saving/closing", test_asks_before_closing);
  harness_add ("/opening/recent", test_recent_files);
  harness_add ("/opening/enormous-line", test_enormous_line);

  return harness_run ();
}
