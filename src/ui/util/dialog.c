/* Presents dialogs, and asks questions in them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/dialog.h"

#include <glib/gi18n.h>

#include "ui/util/widgets.h"

#define MIN_HEADING_WIDTH 120
#define RESERVED_KEY "b32-has-dialog"
#define TASK_KEY "b32-task"

/* The key press that closed a dialog may hold on to it until after its parent has gone, and GTK 4.8
 * would then follow a dangling pointer. */
static void
forget_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

/* A popover that stayed open would keep the keyboard from the dialog. */
static void
close_popovers (GtkWidget *widget)
{
  if (GTK_IS_POPOVER (widget))
    gtk_popover_popdown (GTK_POPOVER (widget));

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_mapped (child))
      close_popovers (child);
}

/* libadwaita 1.7 has two labels for the heading, and measures the one that does not wrap at the
 * other's smallest width, which GTK 4.18 warns of. Both fit once it wraps and the width has a
 * floor. */
static void
let_heading_wrap (GtkWidget *dialog)
{
  GObject *label = gtk_widget_get_template_child (dialog, ADW_TYPE_MESSAGE_DIALOG, "heading_label");

  if (!GTK_IS_LABEL (label) || gtk_label_get_wrap (GTK_LABEL (label)))
    return;

  g_object_set (label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  gtk_widget_set_size_request (gtk_widget_get_parent (GTK_WIDGET (label)), MIN_HEADING_WIDTH, -1);
}

void
b32_dialog_present (gpointer dialog)
{
  g_return_if_fail (GTK_IS_WINDOW (dialog));

  if (gtk_window_get_transient_for (dialog) != NULL)
    close_popovers (GTK_WIDGET (gtk_window_get_transient_for (dialog)));

  if (ADW_IS_MESSAGE_DIALOG (dialog))
    let_heading_wrap (dialog);

  gtk_window_set_destroy_with_parent (dialog, TRUE);
  g_signal_connect_after (dialog, "unrealize", G_CALLBACK (forget_parent), NULL);
  gtk_window_present (dialog);
}

gboolean
b32_window_reserve_dialog (GtkWindow *window)
{
  g_return_val_if_fail (GTK_IS_WINDOW (window), FALSE);

  return gtk_widget_get_realized (GTK_WIDGET (window)) &&
         g_object_replace_data (G_OBJECT (window), RESERVED_KEY, NULL, window, NULL, NULL);
}

void
b32_window_release_dialog (GtkWindow *window)
{
  g_return_if_fail (GTK_IS_WINDOW (window));

  g_object_set_data (G_OBJECT (window), RESERVED_KEY, NULL);
}

/* @id is NULL when the parent has been closed. A dialog that is closing can respond once more. */
static void
on_response (GObject *dialog, const char *id)
{
  g_autoptr (GTask) task = g_object_steal_data (dialog, TASK_KEY);
  const B32Response *responses;
  int chosen = -1;

  if (task == NULL)
    return;

  responses = g_task_get_task_data (task);
  for (int i = 0; responses[i].id != NULL; i++)
    if (g_strcmp0 (responses[i].id, id) == 0)
      chosen = i;

  b32_window_release_dialog (g_task_get_source_object (task));
  g_task_return_int (task, chosen);
}

static void
on_parent_closed (GObject *dialog)
{
  on_response (dialog, NULL);
}

void
b32_ask_async (GtkWindow *parent, const char *heading, const char *body,
               const B32Response *responses, GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = NULL;
  AdwMessageDialog *dialog;

  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (responses != NULL && responses->id != NULL);

  task = g_task_new (parent, NULL, callback, user_data);
  if (!b32_window_reserve_dialog (parent))
    {
      g_task_return_int (task, -1);
      return;
    }

  dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));
  for (const B32Response *response = responses; response->id != NULL; response++)
    {
      adw_message_dialog_add_response (dialog, response->id, _ (response->label));
      adw_message_dialog_set_response_appearance (dialog, response->id, response->appearance);
      if (response == responses || response->appearance == ADW_RESPONSE_SUGGESTED)
        adw_message_dialog_set_default_response (dialog, response->id);
    }
  adw_message_dialog_set_close_response (dialog, responses->id);

  g_task_set_task_data (task, (gpointer) responses, NULL);
  g_object_set_data (G_OBJECT (dialog), TASK_KEY, g_steal_pointer (&task));
  g_signal_connect (dialog, "response", G_CALLBACK (on_response), NULL);
  g_signal_connect (dialog, "destroy", G_CALLBACK (on_parent_closed), NULL);
  g_signal_connect_object (parent, "unrealize", G_CALLBACK (on_parent_closed), dialog,
                           G_CONNECT_SWAPPED);
  b32_dialog_present (dialog);
}

int
b32_ask_finish (GAsyncResult *result)
{
  g_return_val_if_fail (G_IS_TASK (result), -1);

  return (int) g_task_propagate_int (G_TASK (result), NULL);
}

static void
on_error_closed (GObject *parent, GAsyncResult *result, gpointer user_data)
{
  g_autofree char *body = user_data;

  if (b32_ask_finish (result) < 0)
    b32_widget_show_toast (parent, "%s", body);
}

void
b32_show_error (GtkWindow *parent, const char *heading, const char *body)
{
  static const B32Response responses[] = { { "close", N_ ("_Close") }, { NULL } };

  g_return_if_fail (heading != NULL && body != NULL);

  b32_ask_async (parent, heading, body, responses, on_error_closed, g_strdup (body));
}
