/* Renames a label wherever the assembler saw it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/rename.h"

#include <glib/gi18n.h>

#include "ui/editor/source-text.h"

/* Goes backward, so that each replacement leaves the ranges still to come where they are. */
static void
rename_in (GtkTextBuffer *buffer, const B32Program *program, const B32Symbol *symbol,
           const char *name)
{
  gtk_text_buffer_begin_user_action (buffer);
  for (guint i = program->tokens->len; i-- > 0;)
    {
      const B32Token *token = &g_array_index (program->tokens, B32Token, i);

      if (b32_token_get_symbol (token) == symbol)
        b32_buffer_replace (buffer, token->range, name);
    }
  gtk_text_buffer_end_user_action (buffer);
}

/* A valid name can still be read as something else where it stands, or make a label of another
 * kind. Only the assembler knows, so the renaming is tried on a copy. */
static gboolean
keeps_meaning (B32Document *document, const B32Program *program, const B32Symbol *symbol,
               const char *name)
{
  g_autoptr (GtkTextBuffer) copy = gtk_text_buffer_new (NULL);
  g_autofree char *text = b32_document_get_text (document);
  g_autofree char *new_text = NULL;
  g_autoptr (B32Program) renamed = NULL;
  const B32Symbol *new_symbol;

  gtk_text_buffer_set_text (copy, text, -1);
  rename_in (copy, program, symbol, name);
  g_object_get (copy, "text", &new_text, NULL);
  renamed = b32_assemble (program->machine, new_text, &program->options);
  new_symbol = b32_program_find_symbol (renamed, name);

  return new_symbol != NULL && new_symbol->kind == symbol->kind &&
         renamed->n_errors <= program->n_errors &&
         (program->n_errors > 0 ||
          (renamed->image->len == program->image->len &&
           (program->image->len == 0 ||
            memcmp (renamed->image->data, program->image->data, program->image->len) == 0)));
}

char *
b32_rename_symbol (B32Project *project, const B32Symbol *symbol, const char *name)
{
  g_autoptr (B32Program) program = NULL;
  B32Document *document;
  const B32Symbol *holder;

  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);
  g_return_val_if_fail (symbol != NULL && name != NULL, NULL);

  document = b32_project_get_document (project);
  program = b32_program_ref (b32_project_get_program (project));
  holder = b32_program_find_symbol (program, name);

  if (g_str_equal (name, symbol->name))
    return NULL;
  if (*name == '\0')
    return g_strdup (_ ("Type the new name"));
  if (!program->machine->is_valid_name (name))
    /* Translators: the second %s is the name of a machine. */
    return g_strdup_printf (_ ("“%s” is not allowed as a name in %s"), name,
                            program->machine->name);
  if (holder != NULL && holder != symbol)
    return g_strdup_printf (_ ("“%s” is already defined on line %u"), holder->name,
                            holder->definition.line + 1);
  if (!keeps_meaning (document, program, symbol, name))
    return g_strdup_printf (_ ("The name “%s” would change what the program means"), name);

  rename_in (GTK_TEXT_BUFFER (document), program, symbol, name);
  return NULL;
}
