/* Lets the user choose a file.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/file-chooser.h"

#include <glib/gi18n.h>
#include <string.h>

#include "ui/util/dialog.h"
#include "ui/util/file-tasks.h"

/* The chooser is the way out of a stalled folder, so it does not wait long for one. */
#define FOLDER_TIMEOUT_MS 500

typedef struct
{
  GtkFileChooserNative *chooser;
  char *extension; /* NULL when opening. */
  GFile *file;
} Choice;

static void
choice_free (gpointer data)
{
  Choice *choice = data;

  g_clear_object (&choice->chooser);
  g_clear_object (&choice->file);
  g_free (choice->extension);
  g_free (choice);
}

/* Every step below takes over the reference to @task. */
static void
finish (GTask *task, gboolean is_chosen)
{
  Choice *choice = g_task_get_task_data (task);

  g_task_return_pointer (task, is_chosen ? g_steal_pointer (&choice->file) : NULL, g_object_unref);
  g_object_unref (task);
}

static void
on_replace_answered (GObject *parent, GAsyncResult *result, gpointer task)
{
  finish (task, b32_ask_finish (result) > 0);
}

/* The chooser has asked about replacing the name that was typed, but not the completed one. */
static void
on_completed_name_checked (GObject *file, GAsyncResult *result, gpointer task)
{
  static const B32Response responses[] = {
    { "cancel", N_ ("_Cancel") },
    { "replace", N_ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };
  g_autofree char *name = b32_file_get_title (G_FILE (file));
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” already exists. Replacing it overwrites its contents."), name);

  if (b32_file_query_exists_finish (G_FILE (file), result))
    b32_ask_async (g_task_get_source_object (task), _ ("Replace the File?"), body, responses,
                   on_replace_answered, task);
  else
    finish (task, TRUE);
}

static void
on_typed_name_checked (GObject *file, GAsyncResult *result, gpointer task)
{
  Choice *choice = g_task_get_task_data (task);
  g_autoptr (GFile) folder = g_file_get_parent (G_FILE (file));
  g_autofree char *name = g_file_get_basename (G_FILE (file));
  g_autofree char *completed = g_strconcat (name, choice->extension, NULL);

  /* The user has agreed to replace a file that has no extension. */
  if (b32_file_query_exists_finish (G_FILE (file), result) || folder == NULL)
    {
      finish (task, TRUE);
      return;
    }

  g_object_unref (choice->file);
  choice->file = g_file_get_child (folder, completed);
  b32_file_query_exists_async (choice->file, 0, on_completed_name_checked, task);
}

/* "lab 1.2" has none. */
static gboolean
has_extension (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  const char *dot = strrchr (name, '.');

  return dot != NULL && g_ascii_isalpha (dot[1]) && strchr (dot, ' ') == NULL;
}

static void
on_response (GTask *task, int response)
{
  GtkWindow *parent = g_task_get_source_object (task);
  Choice *choice = g_task_get_task_data (task);

  if (response == GTK_RESPONSE_ACCEPT)
    choice->file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (choice->chooser));
  g_signal_handlers_disconnect_by_data (parent, task);
  g_signal_handlers_disconnect_by_data (choice->chooser, task);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->chooser));
  g_clear_object (&choice->chooser);
  b32_window_release_dialog (parent);

  if (choice->file != NULL && choice->extension != NULL && !has_extension (choice->file))
    b32_file_query_exists_async (choice->file, 0, on_typed_name_checked, task);
  else
    finish (task, TRUE);
}

static void
on_parent_closed (GTask *task)
{
  on_response (task, GTK_RESPONSE_CANCEL);
}

static void
show (GTask *task)
{
  GtkWidget *parent = g_task_get_source_object (task);
  Choice *choice = g_task_get_task_data (task);

  if (!gtk_widget_get_realized (parent))
    {
      on_parent_closed (task);
      return;
    }

  g_signal_connect_swapped (choice->chooser, "response", G_CALLBACK (on_response), task);
  g_signal_connect_swapped (parent, "unrealize", G_CALLBACK (on_parent_closed), task);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (choice->chooser));
}

static void
on_folder_checked (GObject *folder, GAsyncResult *result, gpointer task)
{
  Choice *choice = g_task_get_task_data (task);

  if (b32_file_query_exists_finish (G_FILE (folder), result))
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (choice->chooser), G_FILE (folder), NULL);
  show (task);
}

/* Gives NULL, having finished @task, if its window has another question open. */
static Choice *
create_choice (GTask *task, const char *title, GtkFileChooserAction action)
{
  GtkWindow *parent = g_task_get_source_object (task);
  Choice *choice = g_new0 (Choice, 1);

  g_task_set_task_data (task, choice, choice_free);
  if (!b32_window_reserve_dialog (parent))
    {
      finish (task, FALSE);
      return NULL;
    }

  choice->chooser = gtk_file_chooser_native_new (title, parent, action, NULL, NULL);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (choice->chooser), TRUE);
  return choice;
}

static void
show_near (GTask *task, GFile *near)
{
  g_autoptr (GFile) folder = near != NULL ? g_file_get_parent (near) : NULL;

  if (folder != NULL)
    b32_file_query_exists_async (folder, FOLDER_TIMEOUT_MS, on_folder_checked, task);
  else
    show (task);
}

void
b32_choose_file_to_open_async (GtkWindow *parent, const char *title, GFile *near,
                               GListModel *filters, GAsyncReadyCallback callback,
                               gpointer user_data)
{
  GTask *task;
  Choice *choice;

  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (G_IS_LIST_MODEL (filters));

  task = g_task_new (parent, NULL, callback, user_data);
  choice = create_choice (task, title, GTK_FILE_CHOOSER_ACTION_OPEN);
  if (choice == NULL)
    return;

  for (guint i = 0; i < g_list_model_get_n_items (filters); i++)
    {
      g_autoptr (GtkFileFilter) filter = g_list_model_get_item (filters, i);

      gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (choice->chooser), filter);
      if (i == 0)
        gtk_file_chooser_set_filter (GTK_FILE_CHOOSER (choice->chooser), filter);
    }
  show_near (task, near);
}

void
b32_choose_file_to_save_async (GtkWindow *parent, const char *title, GFile *near, const char *name,
                               const char *extension, GAsyncReadyCallback callback,
                               gpointer user_data)
{
  GTask *task;
  Choice *choice;

  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (name != NULL && extension != NULL);

  task = g_task_new (parent, NULL, callback, user_data);
  choice = create_choice (task, title, GTK_FILE_CHOOSER_ACTION_SAVE);
  if (choice == NULL)
    return;

  choice->extension = g_strdup (extension);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (choice->chooser), name);
  show_near (task, near);
}

GFile *
b32_choose_file_finish (GAsyncResult *result)
{
  g_return_val_if_fail (G_IS_TASK (result), NULL);

  return g_task_propagate_pointer (G_TASK (result), NULL);
}
