/* Saving, exporting, closing and changes on disk, in the real window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "document/saving.h"
#include "ui/util/settings.h"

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
test_closing_just_after_saving (void)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());

  open_bytes ("hurried.asm", PROGRAM, -1);
  harness_key ("semicolon <Control>s semicolon <Control>s <Control>s <Control>w");
  WAIT_UNTIL (gtk_application_get_windows (application) == NULL);
  g_assert_true (HOLDS (path, ";;" PROGRAM));
  WAIT_UNTIL (count_drafts_with (PROGRAM) == 0);
}

static void
test_bare_name (void)
{
  g_autofree char *added = g_build_filename (g_get_home_dir (), "lab 1.2.r16", NULL);
  g_autofree char *taken = harness_write ("taken.r16", "old", -1);

  /* With two names that begin alike, the chooser completes neither. */
  g_free (harness_write ("taken too", "", -1));
  open_bytes ("first.r16", " halt\n", -1);
  harness_key ("<Control><Shift>s");
  choose_name ("lab 1.2");
  WAIT_UNTIL (HOLDS (added, " halt\n"));

  for (int is_agreed = FALSE; is_agreed <= TRUE; is_agreed++)
    {
      g_assert_true (HOLDS (taken, "old"));
      harness_key ("<Control><Shift>s");
      harness_wait_dialog (window);
      harness_key ("<Control>a Delete");
      harness_type (g_get_home_dir ());
      harness_type ("/taken\n");
      WAIT_UNTIL (ADW_IS_MESSAGE_DIALOG (harness_find_dialog (window)));
      answer ("“taken.r16” already exists", is_agreed ? "<Alt>r" : "Escape");
    }
  WAIT_UNTIL (HOLDS (taken, " halt\n"));
}

static void
test_unreadable_is_not_changed (void)
{
  g_autofree char *aside = g_build_filename (g_get_home_dir (), "aside", NULL);

  /* A link to itself cannot be read even by root. */
  open_bytes ("loop.asm", PROGRAM, -1);
  g_assert_no_errno (symlink ("loop.asm", aside));
  g_assert_no_errno (g_rename (aside, path));
  WAIT_UNTIL (harness_shows (window, "out of reach"));
  g_assert_false (is_unsaved () || harness_has_dialog (window));
  g_assert_cmpstr (harness_read (window, "Source"), ==, PROGRAM);

  g_assert_no_errno (g_unlink (path));
  WAIT_UNTIL (is_unsaved () && harness_shows (window, "deleted or moved"));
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
  harness_add ("/saving/closing-just-after", test_closing_just_after_saving);
  harness_add ("/saving/bare-name", test_bare_name);
  harness_add ("/saving/unreadable", test_unreadable_is_not_changed);
  harness_add ("/opening/recent", test_recent_files);
  harness_add ("/opening/enormous-line", test_enormous_line);

  return harness_run ();
}
