/* The application: which window a program opens in, and what belongs to no one window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/application.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <string.h>

#include "config.h"
#include "core/machine-list.h"
#include "ui/appearance.h"
#include "ui/help/help.h"
#include "ui/project/drafts.h"
#include "ui/shortcuts.h"
#include "ui/util/dialog.h"
#include "ui/util/file-tasks.h"
#include "ui/util/settings.h"
#include "ui/util/widgets.h"

#define SLOW_OPENING_MS 1000

struct _B32Application
{
  AdwApplication parent_instance;

  gboolean has_recovered;
};

G_DEFINE_FINAL_TYPE (B32Application, b32_application, ADW_TYPE_APPLICATION)

static B32Document *
get_document (B32Window *window)
{
  return b32_project_get_document (b32_window_get_project (window));
}

/* The program window that had the focus last, or with @file the one that holds that file. */
static B32Window *
find_window (B32Application *self, GFile *file)
{
  for (GList *item = gtk_application_get_windows (GTK_APPLICATION (self)); item != NULL;
       item = item->next)
    {
      GFile *held;

      if (!B32_IS_WINDOW (item->data))
        continue;

      held = b32_document_get_file (get_document (item->data));
      if (file == NULL || (held != NULL && g_file_equal (held, file)))
        return item->data;
    }

  return NULL;
}

/* The project of the last window if another program may take its place, or else a new one. */
static B32Project *
claim_project (B32Application *self)
{
  B32Window *window = find_window (self, NULL);

  if (window != NULL && b32_document_is_untouched (get_document (window)))
    return g_object_ref (b32_window_get_project (window));
  return b32_project_new ();
}

static B32Window *
present_project (B32Application *self, B32Project *project)
{
  B32Window *window = find_window (self, NULL);

  if (window != NULL && b32_window_get_project (window) == project)
    {
      b32_debugger_reset (b32_window_get_debugger (window));
      b32_editor_go_to (b32_window_get_editor (window), 0, 0);
    }
  else
    window = b32_window_new (GTK_APPLICATION (self), project);

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

static B32Window *
open_new (B32Application *self, const B32Machine *machine)
{
  g_autoptr (B32Project) project = claim_project (self);
  g_autofree char *text = b32_document_get_text (b32_project_get_document (project));

  /* Replacing a new program with an identical one would look as if nothing had happened. */
  if (g_str_equal (text, machine->new_source) && b32_project_get_machine (project) == machine)
    {
      g_object_unref (project);
      project = b32_project_new ();
    }

  b32_project_set_untitled (project, machine, NULL, machine->new_source);
  return present_project (self, project);
}

B32Window *
b32_application_open_sample (B32Application *self, const char *sample)
{
  g_autofree char *path = g_strconcat (B32_RESOURCE ("samples/"), sample, NULL);
  g_autofree char *id = g_path_get_dirname (sample);
  g_autofree char *name = g_path_get_basename (sample);
  g_autoptr (GBytes) text = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  const B32Machine *machine = b32_machine_find (id);
  g_autoptr (B32Project) project = NULL;

  g_return_val_if_fail (B32_IS_APPLICATION (self), NULL);

  if (text == NULL || machine == NULL)
    return NULL;

  project = claim_project (self);
  b32_project_set_untitled (project, machine, name, g_bytes_get_data (text, NULL));
  return present_project (self, project);
}

static B32Window *
present_any_window (B32Application *self)
{
  const B32Machine *machine = b32_machine_list ()[0];
  B32Window *window = find_window (self, NULL);
  g_autofree char *sample = NULL;

  if (window != NULL)
    {
      gtk_window_present (GTK_WINDOW (window));
      return window;
    }

  if (!g_settings_get_boolean (b32_settings (), "first-start"))
    return open_new (self, machine);

  g_settings_set_boolean (b32_settings (), "first-start", FALSE);
  sample = g_strjoin ("/", machine->id, machine->samples[0].file, NULL);
  return b32_application_open_sample (self, sample);
}

/* Opening a file holds the application only until it turns out to be slow. Then a window takes
 * over, which the user can close if the file never comes. */
typedef struct
{
  B32Application *application;
  GFile *file;
  guint slow_timer;
} Opening;

static void
on_slow_opening (gpointer user_data)
{
  Opening *opening = user_data;
  g_autofree char *name = b32_file_get_title (opening->file);

  opening->slow_timer = 0;
  b32_widget_show_toast (present_any_window (opening->application),
                         _ ("Still opening “%s”: the disk is slow to answer"), name);
  g_application_release (G_APPLICATION (opening->application));
}

static void
present_contents (B32Application *self, const B32FileContents *contents)
{
  g_autoptr (B32Project) project = claim_project (self);
  B32Window *window;

  b32_project_load (project, contents);
  window = present_project (self, project);
  if (contents->loaded->executable != NULL)
    g_action_group_activate_action (G_ACTION_GROUP (window), "run", NULL);
}

static void
on_file_loaded (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autofree Opening *opening = user_data;
  B32Application *self = opening->application;
  g_autoptr (GError) error = NULL;
  g_autoptr (B32FileContents) contents =
      b32_file_contents_load_finish (opening->file, result, &error);
  B32Window *window = find_window (self, opening->file);

  if (window != NULL)
    gtk_window_present (GTK_WINDOW (window));
  else if (contents != NULL)
    present_contents (self, contents);
  else
    b32_show_error (GTK_WINDOW (present_any_window (self)), _ ("Could Not Open the File"),
                    error->message);

  if (opening->slow_timer != 0)
    {
      g_source_remove (opening->slow_timer);
      g_application_release (G_APPLICATION (self));
    }
}

static void
open_file (B32Application *self, GFile *file)
{
  B32Window *window = find_window (self, file);
  Opening *opening;

  if (window != NULL)
    {
      gtk_window_present (GTK_WINDOW (window));
      return;
    }

  /* The loading task holds the file. */
  opening = g_new (Opening, 1);
  *opening =
      (Opening){ self, file, g_timeout_add_once (SLOW_OPENING_MS, on_slow_opening, opening) };
  g_application_hold (G_APPLICATION (self));
  b32_file_contents_load_async (file, on_file_loaded, opening);
}

static void
recover_drafts (B32Application *self)
{
  g_autoptr (GPtrArray) messages = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (GPtrArray) projects = NULL;

  if (self->has_recovered)
    return;

  self->has_recovered = TRUE;
  projects = b32_drafts_recover (messages);
  for (guint i = 0; i < projects->len; i++)
    b32_widget_show_toast (present_project (self, g_ptr_array_index (projects, i)),
                           _ ("Your unsaved text has been recovered"));

  if (messages->len > 0)
    {
      g_autofree char *text = g_strjoinv ("\n", (char **) messages->pdata);

      b32_widget_show_toast (present_any_window (self), "%s", text);
    }
}

static void
b32_application_activate (GApplication *application)
{
  recover_drafts (B32_APPLICATION (application));
  present_any_window (B32_APPLICATION (application));
}

static void
b32_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  recover_drafts (B32_APPLICATION (application));
  for (int i = 0; i < n_files; i++)
    open_file (B32_APPLICATION (application), files[i]);
}

static void
activate_open_uri (GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  open_file (self, file);
}

static void
activate_new_program (GSimpleAction *action, GVariant *id, gpointer self)
{
  const B32Machine *machine = b32_machine_find (g_variant_get_string (id, NULL));

  if (machine != NULL)
    open_new (self, machine);
}

static void
activate_sample (GSimpleAction *action, GVariant *sample, gpointer self)
{
  b32_application_open_sample (self, g_variant_get_string (sample, NULL));
}

static void
activate_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  b32_shortcuts_show (gtk_application_get_active_window (self));
}

static void
activate_help (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  b32_help_show (self);
}

static void
activate_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  AdwAboutWindow *about = g_object_new (
      ADW_TYPE_ABOUT_WINDOW, "transient-for", gtk_application_get_active_window (self),
      "application-name", g_get_application_name (), "application-icon", APP_ID, "version",
      PACKAGE_VERSION, "license-type", GTK_LICENSE_GPL_3_0, "developer-name",
      _ ("The B32 Studio developers"), "comments",
      _ ("Write assembly language, and watch it run forwards and backwards"), "translator-credits",
      _ ("translator-credits"), NULL);

  adw_about_window_add_acknowledgement_section (
      about, _ ("The Machines’ Authors"),
      (const char *[]){ "Alan L. Bryan (B32)", "a4004 (V4004)", NULL });
  b32_dialog_present (about);
}

/* Each window with unsaved text asks for itself, and the application ends with the last. */
static void
activate_quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (GList *item = windows; item != NULL; item = item->next)
    gtk_window_close (item->data);
}

/* A signal leaves no time to ask, so unsaved text stays in its drafts for the next start. */
static gboolean
on_terminate (gpointer self)
{
  g_application_quit (self);
  return G_SOURCE_CONTINUE;
}

static void
b32_application_startup (GApplication *application)
{
  static const GActionEntry entries[] = {
    { "open-uri", activate_open_uri, "s" },
    { "new-program", activate_new_program, "s" },
    { "sample", activate_sample, "s" },
    { "shortcuts", activate_shortcuts },
    { "help", activate_help },
    { "about", activate_about },
    { "quit", activate_quit },
  };

  G_APPLICATION_CLASS (b32_application_parent_class)->startup (application);

  gtk_source_init ();
  gtk_window_set_default_icon_name (APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), entries, G_N_ELEMENTS (entries),
                                   application);
  b32_appearance_set_up (ADW_APPLICATION (application));
  b32_shortcuts_install (GTK_APPLICATION (application));
}

static void
b32_application_shutdown (GApplication *application)
{
  b32_drafts_flush ();

  G_APPLICATION_CLASS (b32_application_parent_class)->shutdown (application);
}

static int
b32_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (g_variant_dict_contains (options, "version"))
    {
      g_print ("b32-studio %s\n", PACKAGE_VERSION);
      return 0;
    }

  g_unix_signal_add (SIGTERM, on_terminate, application);
  g_unix_signal_add (SIGINT, on_terminate, application);
  g_unix_signal_add (SIGHUP, on_terminate, application);
  return -1;
}

static void
b32_application_class_init (B32ApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = b32_application_startup;
  application_class->shutdown = b32_application_shutdown;
  application_class->activate = b32_application_activate;
  application_class->open = b32_application_open;
  application_class->handle_local_options = b32_application_handle_local_options;
}

static void
b32_application_init (B32Application *self)
{
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Show the version"), NULL);
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
}

B32Application *
b32_application_new (void)
{
  g_set_application_name ("B32 Studio");

  return g_object_new (B32_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}
