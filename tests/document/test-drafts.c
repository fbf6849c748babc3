/* Unsaved text comes back after the program is killed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gstdio.h>
#include <string.h>

#include "document/saving.h"
#include "ui/project/drafts.h"

#define VICTIM "--type-and-wait"

static const char *own_path;

static guint
count_recoverable (GPtrArray *messages)
{
  g_autoptr (GPtrArray) projects = b32_drafts_recover (messages);

  return projects->len;
}

/* Runs in a second process, which the test kills. */
static void
type_and_wait (void)
{
  harness_open_text ("named.asm", "; on disk\n");
  harness_type ("; named\n");
  harness_open (NULL);
  harness_type ("; nameless\n");
  WAIT_UNTIL (FALSE);
}

static void
test_recovery_after_kill (void)
{
  g_autoptr (GSubprocess) victim =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, own_path, VICTIM, NULL);
  g_autoptr (GPtrArray) messages = g_ptr_array_new_with_free_func (g_free);
  GApplication *application = g_application_get_default ();
  GList *windows;

  WAIT_UNTIL (count_drafts_with ("; named\n") == 1 && count_drafts_with ("; nameless\n") == 1);
  g_assert_cmpuint (count_recoverable (messages), ==, 0); /* They are still the victim's. */
  g_subprocess_force_exit (victim);
  g_subprocess_wait (victim, NULL, NULL);

  g_application_activate (application);
  windows = gtk_application_get_windows (GTK_APPLICATION (application));
  g_assert_cmpuint (g_list_length (windows), ==, 2);
  for (GList *item = windows; item != NULL; item = item->next)
    {
      B32Document *document = harness_document (item->data);
      g_autofree char *text = b32_document_get_text (document);

      g_assert_cmpstr (text, ==,
                       b32_document_get_file (document) != NULL ? "; named\n; on disk\n"
                                                                : "; nameless\n");
      g_assert_nonnull (strstr (gtk_window_get_title (item->data), "•"));
    }
}

static void
test_saving_removes_the_draft (void)
{
  harness_open_text ("saved.asm", "");
  harness_type ("; soon saved");
  WAIT_UNTIL (count_drafts_with ("; soon saved") == 1);
  harness_key ("<Control>s");
  WAIT_UNTIL (count_drafts_with ("; soon saved") == 0);
}

static void
test_version_1 (void)
{
  g_autoptr (GMappedFile) file = g_mapped_file_new (
      g_test_get_filename (G_TEST_DIST, "tests", "document", "version-1.draft", NULL), FALSE, NULL);
  g_autoptr (GBytes) bytes = g_mapped_file_get_bytes (file);
  g_autoptr (B32Draft) draft = b32_draft_parse (bytes, NULL);
  g_autoptr (B32Project) project = b32_project_new_from_draft (draft);
  B32Document *document = b32_project_get_document (project);
  g_autofree char *text = b32_document_get_text (document);

  g_assert_cmpstr (text, ==, "; é\nStart:\n NOP\n END Start\n");
  g_assert_cmpstr (b32_document_get_title (document), ==, "übung.asm");
  g_assert_cmpint (b32_document_get_format (document)->encoding, ==, B32_ENCODING_WINDOWS_1252);
  g_assert_cmpint (b32_document_get_format (document)->line_end, ==, B32_LINE_END_CRLF);
  g_assert_cmpuint (b32_project_get_options (project)->origin, ==, 0x2000);
  g_assert_true (b32_project_get_options (project)->classic);
}

static void
test_newer_draft_is_kept (void)
{
  g_autofree char *folder = b32_drafts_get_folder ();
  g_autofree char *draft_path = g_build_filename (folder, "later.draft", NULL);
  g_autoptr (GPtrArray) messages = g_ptr_array_new_with_free_func (g_free);

  g_mkdir_with_parents (folder, 0700);
  g_file_set_contents (draft_path, "b32-studio-draft=2\nlength=1\n\n;", -1, NULL);
  g_assert_cmpuint (count_recoverable (messages), ==, 0);
  g_assert_cmpuint (messages->len, ==, 1);
  g_assert_nonnull (strstr (messages->pdata[0], "newer version"));
  g_assert_no_errno (g_unlink (draft_path));
}

int
main (int argc, char **argv)
{
  own_path = argv[0];
  harness_init (&argc, &argv);
  if (g_strcmp0 (argv[1], VICTIM) == 0)
    type_and_wait ();

  harness_add ("/drafts/recovery-after-kill", test_recovery_after_kill);
  harness_add ("/drafts/saving", test_saving_removes_the_draft);
  harness_add ("/drafts/version-1", test_version_1);
  harness_add ("/drafts/newer", test_newer_draft_is_kept);

  return harness_run ();
}
