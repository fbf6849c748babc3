/* The file actions of a window, and the dialogs that they are made of.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "ui/document/drafts.h"
#include "ui/document/file-actions-private.h"
#include "ui/document/recent.h"
#include "ui/util/dialog.h"
#include "ui/util/widgets.h"

#define ANSWERS_KEY "b32-answers"

G_DEFINE_FINAL_TYPE (B32FileActions, b32_file_actions, G_TYPE_OBJECT)

gboolean
b32_file_actions_begin (B32FileActions *self)
{
  if (self->is_busy || self->window == NULL)
    return FALSE;

  self->is_busy = TRUE;
  return TRUE;
}

void
b32_file_actions_end (B32FileActions *self, gboolean is_done)
{
  g_autoptr (GTask) closing = g_steal_pointer (&self->closing);

  self->is_busy = FALSE;
  g_clear_object (&self->target);
  if (self->is_check_due)
    b32_file_actions_check_soon (self);
  if (closing != NULL)
    g_task_return_boolean (closing, is_done);
}

static void
on_answer (B32FileActions *self, const char *id, GObject *dialog)
{
  /* A dialog that is closing can answer once more. */
  const B32FileAnswer *answer = g_object_steal_data (dialog, ANSWERS_KEY);

  if (answer == NULL || self->window == NULL)
    return;

  while (answer->id != NULL && !g_str_equal (answer->id, id))
    answer++;

  if (answer->step != NULL)
    answer->step (self);
  else
    b32_file_actions_end (self, FALSE);
}

void
b32_file_actions_ask (B32FileActions *self, const B32FileAnswer *answers, const char *heading,
                      const char *format, ...)
{
  g_autofree char *body = NULL;
  AdwMessageDialog *dialog;
  va_list arguments;

  va_start (arguments, format);
  body = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (self->window, heading, body));
  for (const B32FileAnswer *answer = answers; answer->id != NULL; answer++)
    {
      adw_message_dialog_add_response (dialog, answer->id, _ (answer->label));
      adw_message_dialog_set_response_appearance (dialog, answer->id, answer->appearance);
      if (answer == answers || answer->appearance == ADW_RESPONSE_SUGGESTED)
        adw_message_dialog_set_default_response (dialog, answer->id);
    }

  adw_message_dialog_set_close_response (dialog, answers->id);
  g_object_set_data (G_OBJECT (dialog), ANSWERS_KEY, (gpointer) answers);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_answer), self, G_CONNECT_SWAPPED);
  b32_dialog_present (dialog);
}

void
b32_file_actions_report (B32FileActions *self, const char *heading, const char *body)
{
  static const B32FileAnswer answers[] = { { "close", N_ ("_Close") }, { NULL } };

  b32_file_actions_ask (self, answers, heading, "%s", body);
}

void
b32_file_actions_notice (B32FileActions *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (self->window != NULL)
    b32_widget_show_toast (self->window, "%s", text);
}

static void
discard (B32FileActions *self)
{
  b32_drafts_discard (self->document);
  b32_file_actions_end (self, TRUE);
}

void
b32_file_actions_confirm_close (B32FileActions *self, GAsyncReadyCallback callback,
                                gpointer user_data)
{
  static const B32FileAnswer answers[] = {
    { "cancel", N_ ("_Cancel") },
    { "discard", N_ ("_Discard"), discard, ADW_RESPONSE_DESTRUCTIVE },
    { "save", N_ ("_Save"), b32_file_actions_save, ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  g_autoptr (GTask) task = g_task_new (self, NULL, callback, user_data);
  gboolean is_unsaved = b32_document_is_unsaved (self->document);

  if (!is_unsaved || !b32_file_actions_begin (self))
    {
      g_task_return_boolean (task, !is_unsaved);
      return;
    }

  self->closing = g_steal_pointer (&task);
  b32_file_actions_ask (
      self, answers, _ ("Save Changes?"),
      _ ("“%s” has unsaved changes. If you discard them, they are lost for good."),
      b32_document_get_title (self->document));
}

gboolean
b32_file_actions_confirm_close_finish (B32FileActions *self, GAsyncResult *result)
{
  g_return_val_if_fail (g_task_is_valid (result, self), FALSE);

  return g_task_propagate_boolean (G_TASK (result), NULL);
}

static const struct
{
  const char *name;
  B32FileStep step;
} errands[] = {
  { "save", b32_file_actions_save },
  { "save-as", b32_file_actions_save_as },
  { "export", b32_file_actions_export },
};

static void
on_activate (B32FileActions *self, GVariant *parameter, GAction *action)
{
  for (gsize i = 0; i < G_N_ELEMENTS (errands); i++)
    if (g_str_equal (errands[i].name, g_action_get_name (action)) && b32_file_actions_begin (self))
      errands[i].step (self);
}

static void
on_machine_changed (B32FileActions *self)
{
  g_simple_action_set_enabled (self->export_action,
                               b32_document_get_machine (self->document)->write_executable != NULL);
}

static void
on_file_changed (B32FileActions *self)
{
  GFile *file = b32_document_get_file (self->document);

  if (file != NULL)
    b32_recent_add (file);
  b32_file_actions_watch (self);
}

static void
on_draft_failed (B32FileActions *self, const char *reason)
{
  /* Translators: %s is the reason. */
  b32_file_actions_notice (self, _ ("Unsaved text would not survive a crash: %s"), reason);
}

/* An errand holds the window, so it cannot wait for the window to be disposed of. */
static void
leave_window (B32FileActions *self)
{
  self->window = NULL;
  b32_file_actions_unwatch (self);
  b32_file_actions_drop_chooser (self);
  b32_file_actions_end (self, FALSE);
}

static void
b32_file_actions_finalize (GObject *object)
{
  B32FileActions *self = B32_FILE_ACTIONS (object);

  leave_window (self);
  g_object_unref (self->export_action);
  g_object_unref (self->document);

  G_OBJECT_CLASS (b32_file_actions_parent_class)->finalize (object);
}

static void
b32_file_actions_class_init (B32FileActionsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = b32_file_actions_finalize;

  g_signal_new ("open", B32_TYPE_FILE_ACTIONS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_FILE);
}

static void
b32_file_actions_init (B32FileActions *self)
{
}

static void
follow (B32FileActions *self, gpointer instance, const char *signal, GCallback handler)
{
  g_signal_connect_object (instance, signal, handler, self, G_CONNECT_SWAPPED);
}

B32FileActions *
b32_file_actions_new (GtkWindow *window, B32Document *document)
{
  B32FileActions *self = g_object_new (B32_TYPE_FILE_ACTIONS, NULL);

  self->window = window;
  self->document = g_object_ref (document);

  for (gsize i = 0; i < G_N_ELEMENTS (errands); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (errands[i].name, NULL);

      follow (self, action, "activate", G_CALLBACK (on_activate));
      g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
      if (errands[i].step == b32_file_actions_export)
        self->export_action = g_steal_pointer (&action);
    }

  follow (self, window, "unrealize", G_CALLBACK (leave_window));
  /* Network folders send no events, and a recovered draft's file may have changed long ago. */
  follow (self, window, "notify::is-active", G_CALLBACK (b32_file_actions_check_soon));
  follow (self, document, "notify::machine", G_CALLBACK (on_machine_changed));
  follow (self, document, "notify::file", G_CALLBACK (on_file_changed));
  follow (self, document, "draft-failed", G_CALLBACK (on_draft_failed));
  on_machine_changed (self);
  on_file_changed (self);

  return self;
}
