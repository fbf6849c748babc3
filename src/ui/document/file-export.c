/* Export: writes the program as an executable.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "core/file.h"
#include "core/machine-list.h"
#include "ui/document/file-actions-private.h"

static void
refuse (B32FileActions *self, const char *reason)
{
  b32_file_actions_report (self, _ ("Could Not Export the Program"), reason);
}

/* NULL after telling the user why there is none. */
static B32Program *
get_program (B32FileActions *self)
{
  B32Program *program = b32_document_assemble (self->document);

  if (program->n_errors > 0)
    refuse (self, _ ("The source has errors. Mend them first."));
  else if (program->machine->write_executable == NULL)
    refuse (self, _ ("This machine has no executable format."));
  else
    return program;

  return NULL;
}

static gboolean
is_source_name (const char *name)
{
  g_autofree char *lower = g_ascii_strdown (name, -1);

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    if (g_str_has_suffix (lower, (*machine)->source_extension))
      return TRUE;
  return FALSE;
}

/* The text may have been reloaded while the user was choosing, so it is assembled again. */
static void
write_executable (B32FileActions *self)
{
  B32Program *program = get_program (self);
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *name = NULL;

  if (program == NULL)
    return;

  b32_file_actions_complete_target (self, program->machine->executable_extension);
  name = b32_file_get_title (self->target);
  bytes = program->machine->write_executable (program);

  if (is_source_name (name) || (!b32_document_is_disassembly (self->document) &&
                                b32_document_is_stored_in (self->document, self->target)))
    refuse (self, _ ("An executable cannot take the place of a source. Choose another name."));
  else if (!b32_file_write (self->target, bytes, &error))
    refuse (self, error->message);
  else
    {
      b32_file_actions_notice (self, _ ("Exported “%s”"), name);
      b32_file_actions_end (self, TRUE);
    }
}

void
b32_file_actions_export (B32FileActions *self)
{
  B32Program *program = get_program (self);
  g_autofree char *name = NULL;

  if (program == NULL)
    return;

  name = b32_document_propose_name (self->document, program->machine->executable_extension);
  b32_file_actions_choose_target (self, _ ("Export Executable"), name, write_executable);
}
