/* Starts the application for a test, and opens and closes its windows.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "window/harness.h"

#include "core/i18n.h"
#include "core/machine-list.h"
#include "ui/application.h"
#include "ui/project/drafts.h"
#include "ui/util/settings.h"

/* Only a failing test waits this long. B32_TEST_PATIENCE sets another number of seconds. */
#define PATIENCE_SECONDS 60
#define POLL_MS 5

static B32Application *application;

void
harness_init (int *argc, char ***argv)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *styles = NULL;

  g_test_init (argc, argv, NULL);
  styles = g_test_build_filename (G_TEST_BUILT, "data", "styles", NULL);
  if (g_strcmp0 (g_getenv ("XDG_RUNTIME_DIR"), g_getenv ("HOME")) != 0)
    g_error ("Run this test through tests/window/in-desktop, as meson test does");

  g_setenv ("GTK_A11Y", "test", FALSE);
  b32_i18n_init ();
  application = b32_application_new ();
  g_application_set_flags (G_APPLICATION (application),
                           G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
  g_application_register (G_APPLICATION (application), NULL, &error);
  g_assert_no_error (error);
  /* The application looks for these beside its own program, which this is not. */
  gtk_source_style_scheme_manager_set_search_path (gtk_source_style_scheme_manager_get_default (),
                                                   (const char *[]){ styles, NULL });
  if (g_getenv ("B32_TEST_NO_ANIMATIONS") != NULL)
    g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
}

static void
run_test (gconstpointer test)
{
  ((GTestFunc) test) ();
  harness_close_all ();
}

void
harness_add (const char *path, GTestFunc test)
{
  g_test_add_data_func (path, (gconstpointer) test, run_test);
}

int
harness_run (void)
{
  int status = g_test_run ();

  harness_close_all ();
  return status;
}

gint64
harness_deadline (void)
{
  const char *seconds = g_getenv ("B32_TEST_PATIENCE");

  return g_get_monotonic_time () +
         (seconds != NULL ? g_ascii_strtoll (seconds, NULL, 10) : PATIENCE_SECONDS) *
             G_TIME_SPAN_SECOND;
}

static gboolean
wake_up (gpointer data)
{
  return G_SOURCE_CONTINUE;
}

void
harness_spin (gint64 deadline, const char *what)
{
  /* A condition may come true with no event to say so, as when a file appears. */
  guint timer = g_timeout_add (POLL_MS, wake_up, NULL);

  if (g_get_monotonic_time () > deadline)
    g_error ("Gave up waiting for %s", what);

  g_main_context_iteration (NULL, TRUE);
  g_source_remove (timer);
}

char *
harness_write (const char *name, const char *bytes, gssize length)
{
  char *path = g_build_filename (g_get_home_dir (), name, NULL);

  g_assert_true (g_file_set_contents (path, bytes, length, NULL));
  return path;
}

B32Document *
harness_document (B32Window *window)
{
  return b32_project_get_document (b32_window_get_project (window));
}

B32BreakpointManager *
harness_breakpoints (B32Window *window)
{
  return b32_project_get_breakpoints (b32_window_get_project (window));
}

void
harness_settle (B32Window *window)
{
  WAIT_UNTIL (b32_debugger_is_settled (b32_window_get_debugger (window)));
}

static B32Window *
settle (B32Window *window)
{
  harness_focus (window);
  harness_settle (window);
  return window;
}

static B32Window *
find_window (GFile *file)
{
  for (GList *item = gtk_application_get_windows (GTK_APPLICATION (application)); item != NULL;
       item = item->next)
    {
      GFile *held =
          B32_IS_WINDOW (item->data) ? b32_document_get_file (harness_document (item->data)) : NULL;

      if (held != NULL && g_file_equal (held, file))
        return item->data;
    }

  return NULL;
}

B32Window *
harness_open_file (GFile *file)
{
  g_application_open (G_APPLICATION (application), &file, 1, "");
  WAIT_UNTIL (find_window (file) != NULL);
  return settle (find_window (file));
}

B32Window *
harness_open (const char *path)
{
  g_autoptr (B32Project) project = NULL;
  g_autoptr (GFile) file = NULL;
  B32Window *window;

  if (path != NULL)
    {
      file = g_file_new_for_path (path);
      return harness_open_file (file);
    }

  project = b32_project_new ();
  window = b32_window_new (GTK_APPLICATION (application), project);
  gtk_window_present (GTK_WINDOW (window));
  return settle (window);
}

B32Window *
harness_open_text (const char *name, const char *text)
{
  g_autofree char *path = harness_write (name, text, -1);

  return harness_open (path);
}

B32Window *
harness_open_sample (const char *sample)
{
  B32Window *window = b32_application_open_sample (application, sample);

  g_assert_nonnull (window);
  return settle (window);
}

void
harness_close_all (void)
{
  GListModel *windows = gtk_window_get_toplevels ();
  g_autoptr (GSettingsSchema) schema = NULL;
  g_auto (GStrv) keys = NULL;

  while (g_list_model_get_n_items (windows) > 0)
    {
      g_autoptr (GtkWindow) window =
          g_list_model_get_item (windows, g_list_model_get_n_items (windows) - 1);

      if (B32_IS_WINDOW (window))
        b32_drafts_discard (b32_window_get_project (B32_WINDOW (window)));
      gtk_window_destroy (window);
    }

  g_object_get (b32_settings (), "settings-schema", &schema, NULL);
  keys = g_settings_schema_list_keys (schema);
  for (char **key = keys; *key != NULL; key++)
    g_settings_reset (b32_settings (), *key);
  harness_flush ();
}

GtkWindow *
harness_find_dialog (gpointer parent)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (windows, i);

      if (gtk_window_get_transient_for (window) == parent &&
          gtk_widget_get_visible (GTK_WIDGET (window)))
        return window;
    }

  return NULL;
}

gboolean
harness_has_dialog (gpointer window)
{
  return harness_find_dialog (window) != NULL;
}

GtkWindow *
harness_wait_dialog (gpointer window)
{
  WAIT_UNTIL (harness_has_dialog (window));
  harness_focus (harness_find_dialog (window));
  return harness_find_dialog (window);
}

void
harness_answer (gpointer window, const char *text)
{
  harness_wait_dialog (window);
  harness_key ("<Control>a Delete");
  harness_type (text);
  harness_key ("Return");
  WAIT_UNTIL (!harness_has_dialog (window));
  harness_focus (window);
}

void
harness_action (gpointer window, const char *action)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  g_assert_true (g_action_parse_detailed_name (action, &name, &target, NULL));
  g_assert_true (gtk_widget_activate_action_variant (window, name, target));
}
