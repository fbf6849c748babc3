/* Presents dialogs, and asks questions in them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/dialog.h"

#include <glib/gi18n.h>

#define MIN_HEADING_WIDTH 120

/* The key press that closed a dialog may hold on to it until after its parent has gone, and GTK 4.8
 * would then follow a dangling pointer. */
static void
forget_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

/* One that stayed open would keep the keyboard from a dialog. */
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
  if (gtk_window_get_transient_for (dialog) != NULL)
    close_popovers (GTK_WIDGET (gtk_window_get_transient_for (dialog)));

  if (ADW_IS_MESSAGE_DIALOG (dialog))
    let_heading_wrap (dialog);

  gtk_window_set_destroy_with_parent (dialog, TRUE);
  g_signal_connect_after (dialog, "unrealize", G_CALLBACK (forget_parent), NULL);
  gtk_window_present (dialog);
}

void
b32_show_error (gpointer parent, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, body);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  b32_dialog_present (dialog);
}
