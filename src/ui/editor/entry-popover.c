/* A popover that asks for one line of text, and says why when it refuses the answer.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/entry-popover.h"

struct _B32EntryPopover
{
  GtkPopover parent_instance;

  GtkLabel *title;
  GtkWidget *entry;
  GtkButton *button;
  GtkWidget *error_label;

  B32SubmitFunc submit;
  gpointer data;
};

G_DEFINE_FINAL_TYPE (B32EntryPopover, b32_entry_popover, GTK_TYPE_POPOVER)

static void
on_changed (B32EntryPopover *self)
{
  gtk_widget_hide (self->error_label);
  gtk_widget_remove_css_class (self->entry, "error");
}

static void
on_submitted (B32EntryPopover *self)
{
  g_autofree char *answer = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  g_autofree char *reason = self->submit (self->data, g_strstrip (answer));

  if (reason == NULL)
    {
      gtk_popover_popdown (GTK_POPOVER (self));
      return;
    }

  gtk_label_set_text (GTK_LABEL (self->error_label), reason);
  gtk_widget_show (self->error_label);
  gtk_widget_add_css_class (self->entry, "error");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  reason, -1);
  gtk_widget_grab_focus (self->entry);
}

GtkWidget *
b32_entry_popover_new (const char *title, const char *verb, const char *text, B32SubmitFunc submit,
                       gpointer data)
{
  B32EntryPopover *self = g_object_new (B32_TYPE_ENTRY_POPOVER, NULL);

  g_return_val_if_fail (title != NULL && verb != NULL && text != NULL && submit != NULL, NULL);

  self->submit = submit;
  self->data = data;
  gtk_label_set_text (self->title, title);
  gtk_button_set_label (self->button, verb);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), text);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  title, -1);
  return GTK_WIDGET (self);
}

static void
b32_entry_popover_class_init (B32EntryPopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/b32/Studio/src/ui/editor/entry-popover.ui");
  gtk_widget_class_bind_template_child (widget_class, B32EntryPopover, title);
  gtk_widget_class_bind_template_child (widget_class, B32EntryPopover, entry);
  gtk_widget_class_bind_template_child (widget_class, B32EntryPopover, button);
  gtk_widget_class_bind_template_child (widget_class, B32EntryPopover, error_label);
  gtk_widget_class_bind_template_callback (widget_class, on_submitted);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
}

static void
stop_emoji (GtkText *text)
{
  g_signal_stop_emission_by_name (text, "insert-emoji");
}

static void
b32_entry_popover_init (B32EntryPopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* Ctrl+. is the key for fixes here, and GTK cannot place an emoji chooser in a popover. */
  g_signal_connect (gtk_editable_get_delegate (GTK_EDITABLE (self->entry)), "insert-emoji",
                    G_CALLBACK (stop_emoji), NULL);
}
