/* The dialogs in which the user picks a file.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <string.h>

#include "core/machine-list.h"
#include "ui/document/file-actions-private.h"

void
b32_file_actions_drop_chooser (B32FileActions *self)
{
  if (self->chooser != NULL)
    gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (self->chooser));
  g_clear_object (&self->chooser);
}

static void
on_response (B32FileActions *self, int response)
{
  g_clear_object (&self->target);
  if (response == GTK_RESPONSE_ACCEPT)
    self->target = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (self->chooser));
  b32_file_actions_drop_chooser (self);

  if (self->target != NULL)
    self->after_choice (self);
  else
    b32_file_actions_end (self, FALSE);
}

static GtkFileChooser *
create_chooser (B32FileActions *self, const char *title, GtkFileChooserAction action,
                B32FileStep step)
{
  GFile *file = b32_document_get_file (self->document);
  g_autoptr (GFile) folder = file != NULL ? g_file_get_parent (file) : NULL;

  self->after_choice = step;
  self->chooser = gtk_file_chooser_native_new (title, self->window, action, NULL, NULL);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (self->chooser), TRUE);
  g_signal_connect_object (self->chooser, "response", G_CALLBACK (on_response), self,
                           G_CONNECT_SWAPPED);
  if (folder != NULL && g_file_query_exists (folder, NULL))
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (self->chooser), folder, NULL);

  return GTK_FILE_CHOOSER (self->chooser);
}

void
b32_file_actions_choose_target (B32FileActions *self, const char *title, const char *name,
                                B32FileStep step)
{
  gtk_file_chooser_set_current_name (
      create_chooser (self, title, GTK_FILE_CHOOSER_ACTION_SAVE, step), name);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (self->chooser));
}

/* The chooser keeps the filter. */
static GtkFileFilter *
add_filter (GtkFileChooser *chooser, const char *name)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  gtk_file_chooser_add_filter (chooser, filter);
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
open_target (B32FileActions *self)
{
  g_autoptr (GFile) file = g_steal_pointer (&self->target);

  b32_file_actions_end (self, TRUE);
  g_signal_emit_by_name (self, "open", file);
}

void
b32_file_actions_choose_file (B32FileActions *self)
{
  GtkFileChooser *chooser;
  GtkFileFilter *programs;

  if (!b32_file_actions_begin (self))
    return;

  chooser = create_chooser (self, _ ("Open Program"), GTK_FILE_CHOOSER_ACTION_OPEN, open_target);
  programs = add_filter (chooser, _ ("All Programs"));
  gtk_file_filter_add_suffix (programs, "txt");
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      add_extensions (programs, *machine);
      add_extensions (add_filter (chooser, (*machine)->name), *machine);
    }

  gtk_file_filter_add_pattern (add_filter (chooser, _ ("All Files")), "*");
  gtk_file_chooser_set_filter (chooser, programs);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (self->chooser));
}

void
b32_file_actions_complete_target (B32FileActions *self, const char *extension)
{
  g_autofree char *name = g_file_get_basename (self->target);
  g_autofree char *full_name = g_strconcat (name, extension, NULL);
  g_autoptr (GFile) folder = g_file_get_parent (self->target);
  g_autoptr (GFile) file = folder != NULL ? g_file_get_child (folder, full_name) : NULL;

  /* The chooser has asked about replacing the name that was typed, and no other. */
  if (file != NULL && strchr (name, '.') == NULL && !g_file_query_exists (self->target, NULL) &&
      !g_file_query_exists (file, NULL))
    g_set_object (&self->target, file);
}
