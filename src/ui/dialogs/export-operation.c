/* Export: asks for a name, and writes the program as an executable.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/dialogs/export-operation.h"

#include <glib/gi18n.h>

#include "ui/util/dialog.h"
#include "ui/util/file-chooser.h"
#include "ui/util/file-tasks.h"
#include "ui/util/widgets.h"

typedef struct
{
  GtkWindow *window;
  char *name;
} Export;

static void
show_failure (GtkWindow *window, const char *reason)
{
  b32_show_error (window, _ ("Could Not Export the Program"), reason);
}

/* NULL after telling the user why there is none. */
static B32Program *
get_program (GtkWindow *window, B32FileSaver *saver)
{
  B32Program *program = b32_project_get_runnable (b32_file_saver_get_project (saver));

  if (program->n_errors > 0)
    show_failure (window, _ ("The source has errors. Mend them first."));
  else if (program->machine->write_executable == NULL)
    show_failure (window, _ ("This machine has no executable format."));
  else
    return program;

  return NULL;
}

static void
on_written (GObject *saver, GAsyncResult *result, gpointer user_data)
{
  g_autofree Export *export = user_data;
  g_autoptr (GtkWindow) window = export->window;
  g_autofree char *name = export->name;
  g_autoptr (GError) error = NULL;

  if (b32_file_saver_finish (B32_FILE_SAVER (saver), result, &error))
    b32_widget_show_toast (window, _ ("Exported “%s”"), name);
  else
    show_failure (window, error->message);
}

/* The text may have been reloaded while the user was choosing, so it is assembled again. */
static void
on_file_chosen (GObject *window, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (B32FileSaver) saver = user_data;
  g_autoptr (GFile) file = b32_choose_file_finish (result);
  B32Program *program = file != NULL ? get_program (GTK_WINDOW (window), saver) : NULL;
  Export *export;

  if (program == NULL)
    return;

  export = g_new (Export, 1);
  *export = (Export){ g_object_ref (GTK_WINDOW (window)), b32_file_get_title (file) };
  b32_file_saver_export_async (saver, program, file, on_written, export);
}

void
b32_export (GtkWindow *window, B32FileSaver *saver)
{
  g_autofree char *name = NULL;
  B32Document *document;
  B32Program *program;

  g_return_if_fail (GTK_IS_WINDOW (window));
  g_return_if_fail (B32_IS_FILE_SAVER (saver));

  program = get_program (window, saver);
  if (program == NULL)
    return;

  document = b32_project_get_document (b32_file_saver_get_project (saver));
  name = b32_document_propose_name (document, program->machine->executable_extension);
  b32_choose_file_to_save_async (window, _ ("Export Executable"), b32_document_get_file (document),
                                 name, program->machine->executable_extension, on_file_chosen,
                                 g_object_ref (saver));
}
