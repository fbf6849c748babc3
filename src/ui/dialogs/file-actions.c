/* A window's file actions, its question before closing, and its news of changes on disk.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/dialogs/file-actions.h"

#include <glib/gi18n.h>

#include "core/machine-list.h"
#include "ui/dialogs/export-operation.h"
#include "ui/dialogs/recent.h"
#include "ui/dialogs/save-operation.h"
#include "ui/project/drafts.h"
#include "ui/project/file-monitor.h"
#include "ui/util/dialog.h"
#include "ui/util/file-chooser.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

/* A save that takes longer than this is on a slow disk, and the user is told. */
#define SLOW_SAVE_MS 1000

struct _B32FileActions
{
  GObject parent_instance;

  GtkWindow *window;
  B32Project *project;
  B32Document *document;
  B32FileSaver *saver;
  B32FileMonitor *monitor;

  guint slow_save_timer;
  gboolean is_close_waiting; /* For a save that is under way. */
  B32FileContents *conflict; /* What the open question about reloading offers. */
};

G_DEFINE_FINAL_TYPE (B32FileActions, b32_file_actions, G_TYPE_OBJECT)

static void
on_saved_for_closing (GObject *window, GAsyncResult *result, gpointer user_data)
{
  /* Asking to close again catches anything typed during a slow save. */
  if (b32_save_finish (result))
    gtk_window_close (GTK_WINDOW (window));
}

static void
on_close_answered (GObject *window, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (B32FileActions) self = user_data;
  int response = b32_ask_finish (result);

  if (response == 1)
    {
      b32_drafts_discard (self->project);
      gtk_window_destroy (GTK_WINDOW (window));
    }
  else if (response == 2)
    b32_save_async (GTK_WINDOW (window), self->saver, FALSE, on_saved_for_closing, NULL);
}

static gboolean
on_close_request (B32FileActions *self)
{
  static const B32Response responses[] = {
    { "cancel", N_ ("_Cancel") },
    { "discard", N_ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", N_ ("_Save"), ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  g_autofree char *body = NULL;

  /* Ctrl+W just after Ctrl+S must not ask about text that is about to be saved. */
  self->is_close_waiting = self->slow_save_timer != 0;
  if (self->is_close_waiting)
    return GDK_EVENT_STOP;
  if (!b32_document_is_unsaved (self->document) && !b32_file_saver_get_saving (self->saver))
    return GDK_EVENT_PROPAGATE;

  body =
      g_strdup_printf (_ ("“%s” has unsaved changes. If you discard them, they are lost for good."),
                       b32_document_get_title (self->document));
  b32_ask_async (self->window, _ ("Save Changes?"), body, responses, on_close_answered,
                 g_object_ref (self));
  return GDK_EVENT_STOP;
}

static void
on_slow_save (gpointer user_data)
{
  B32FileActions *self = user_data;

  self->slow_save_timer = 0;
  b32_widget_show_toast (
      self->window,
      _ ("Still saving: the disk is slow to answer. Save As can put a copy elsewhere."));
  if (self->is_close_waiting)
    gtk_window_close (self->window);
}

static void
on_saving_changed (B32FileActions *self)
{
  g_clear_handle_id (&self->slow_save_timer, g_source_remove);
  if (b32_file_saver_get_saving (self->saver))
    self->slow_save_timer = g_timeout_add_once (SLOW_SAVE_MS, on_slow_save, self);
  else if (self->is_close_waiting)
    {
      /* After a failure, the window stays to say why. */
      self->is_close_waiting = FALSE;
      if (!b32_document_is_unsaved (self->document))
        gtk_window_close (self->window);
    }
}

static void
on_conflict_answered (GObject *window, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (B32FileActions) self = user_data;
  g_autoptr (B32FileContents) contents = g_steal_pointer (&self->conflict);
  int response = b32_ask_finish (result);

  if (response == 0)
    b32_document_set_disk_contents (self->document, contents);
  else if (response == 1)
    b32_project_reload (self->project, contents);

  /* The file may have changed again meanwhile. */
  if (response >= 0)
    b32_file_monitor_queue_check (self->monitor);
}

static void
on_conflict (B32FileActions *self, B32FileContents *contents)
{
  static const B32Response responses[] = {
    { "keep", N_ ("_Keep My Text") },
    { "reload", N_ ("_Reload"), ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };
  g_autofree char *body = NULL;

  if (self->conflict != NULL)
    return;

  self->conflict = b32_file_contents_ref (contents);
  body = g_strdup_printf (
      _ ("Another program has changed “%s”. Reloading replaces your unsaved changes; Undo brings them back."),
      b32_document_get_title (self->document));
  b32_ask_async (self->window, _ ("Reload the Changed File?"), body, responses,
                 on_conflict_answered, g_object_ref (self));
}

static void
on_reloaded (B32FileActions *self)
{
  b32_widget_show_toast (self->window, _ ("“%s” changed on disk and has been reloaded"),
                         b32_document_get_title (self->document));
}

static void
on_invalid (B32FileActions *self, const char *reason)
{
  b32_show_error (self->window, _ ("Could Not Reload the File"), reason);
}

static void
on_deleted (B32FileActions *self)
{
  b32_widget_show_toast (self->window, _ ("“%s” has been deleted or moved"),
                         b32_document_get_title (self->document));
}

static void
on_unreachable (B32FileActions *self, const char *reason)
{
  /* Translators: %s is the reason, which names the file. */
  b32_widget_show_toast (self->window,
                         _ ("The file is out of reach for now, but your text is still here (%s)"),
                         reason);
}

static void
on_draft_failed (B32FileActions *self, const char *reason)
{
  /* Translators: %s is the reason. */
  b32_widget_show_toast (self->window, _ ("Unsaved text would not survive a crash: %s"), reason);
}

static void
on_file_changed (B32FileActions *self)
{
  if (b32_document_get_file (self->document) != NULL)
    b32_recent_add (b32_document_get_file (self->document));
}

static void
on_machine_changed (B32FileActions *self)
{
  GAction *export = g_action_map_lookup_action (G_ACTION_MAP (self->window), "export");

  g_simple_action_set_enabled (G_SIMPLE_ACTION (export),
                               b32_project_get_machine (self->project)->write_executable != NULL);
}

/* The list keeps the filter. */
static GtkFileFilter *
add_filter (GListStore *filters, const char *name)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  g_list_store_append (filters, filter);
  return filter;
}

/* A suffix, unlike a pattern, matches in any letter case. */
static void
add_extensions (GtkFileFilter *filter, const B32Machine *machine)
{
  gtk_file_filter_add_suffix (filter, machine->source_extension + 1);
  if (machine->executable_extension != NULL)
    gtk_file_filter_add_suffix (filter, machine->executable_extension + 1);
}

static void
on_file_chosen (GObject *window, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GFile) file = b32_choose_file_finish (result);

  if (file != NULL)
    g_application_open (g_application_get_default (), &file, 1, "");
}

static void
activate_open (B32FileActions *self)
{
  g_autoptr (GListStore) filters = g_list_store_new (GTK_TYPE_FILE_FILTER);
  GtkFileFilter *programs = add_filter (filters, _ ("All Programs"));

  gtk_file_filter_add_suffix (programs, "txt");
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      add_extensions (programs, *machine);
      add_extensions (add_filter (filters, (*machine)->name), *machine);
    }
  gtk_file_filter_add_pattern (add_filter (filters, _ ("All Files")), "*");

  b32_choose_file_to_open_async (self->window, _ ("Open Program"),
                                 b32_document_get_file (self->document), G_LIST_MODEL (filters),
                                 on_file_chosen, NULL);
}

static void
activate_save (B32FileActions *self)
{
  b32_save_async (self->window, self->saver, FALSE, NULL, NULL);
}

static void
activate_save_as (B32FileActions *self)
{
  b32_save_async (self->window, self->saver, TRUE, NULL, NULL);
}

static void
activate_export (B32FileActions *self)
{
  b32_export (self->window, self->saver);
}

static void
b32_file_actions_finalize (GObject *object)
{
  B32FileActions *self = B32_FILE_ACTIONS (object);

  g_clear_handle_id (&self->slow_save_timer, g_source_remove);
  g_object_unref (self->monitor);
  g_object_unref (self->saver);
  g_object_unref (self->project);

  G_OBJECT_CLASS (b32_file_actions_parent_class)->finalize (object);
}

static void
b32_file_actions_class_init (B32FileActionsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = b32_file_actions_finalize;
}

static void
b32_file_actions_init (B32FileActions *self)
{
}

B32FileActions *
b32_file_actions_new (GtkApplicationWindow *window, B32Project *project)
{
  B32FileActions *self;

  g_return_val_if_fail (GTK_IS_APPLICATION_WINDOW (window), NULL);
  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);

  self = g_object_new (B32_TYPE_FILE_ACTIONS, NULL);
  self->window = GTK_WINDOW (window);
  self->project = g_object_ref (project);
  self->document = b32_project_get_document (project);
  self->saver = b32_file_saver_new (project);
  self->monitor = b32_file_monitor_new (project);
  g_object_bind_property (self->saver, "saving", self->monitor, "paused", G_BINDING_DEFAULT);

  b32_action_map_add (window, "open", G_CALLBACK (activate_open), self);
  b32_action_map_add (window, "save", G_CALLBACK (activate_save), self);
  b32_action_map_add (window, "save-as", G_CALLBACK (activate_save_as), self);
  b32_action_map_add (window, "export", G_CALLBACK (activate_export), self);

  B32_CONNECT (window, "close-request", on_close_request, self);
  B32_CONNECT (window, "notify::is-active", b32_file_monitor_queue_check, self->monitor);
  B32_CONNECT (self->saver, "notify::saving", on_saving_changed, self);
  B32_CONNECT (self->monitor, "reloaded", on_reloaded, self);
  B32_CONNECT (self->monitor, "conflict", on_conflict, self);
  B32_CONNECT (self->monitor, "invalid", on_invalid, self);
  B32_CONNECT (self->monitor, "deleted", on_deleted, self);
  B32_CONNECT (self->monitor, "unreachable", on_unreachable, self);
  B32_CONNECT (project, "draft-failed", on_draft_failed, self);
  B32_CONNECT (project, "notify::machine", on_machine_changed, self);
  B32_CONNECT (self->document, "notify::file", on_file_changed, self);
  on_machine_changed (self);
  on_file_changed (self);

  return self;
}
