/* What assembling a source or opening an executable gives.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/program.h"

#include <string.h>

#include "core/machine.h"
#include "core/names.h"

static void
symbol_free (gpointer data)
{
  g_free (((B32Symbol *) data)->name);
  g_free (data);
}

static void
diagnostic_free (gpointer data)
{
  B32Diagnostic *diagnostic = data;

  g_free (diagnostic->message);
  g_free (diagnostic->fix_title);
  for (guint i = 0; i < diagnostic->n_edits; i++)
    g_free (diagnostic->edits[i].text);
  g_free (diagnostic);
}

B32Program *
b32_program_new (const B32Machine *machine, const B32Options *options)
{
  B32Program *self = g_new0 (B32Program, 1);

  self->ref_count = 1;
  self->machine = machine;
  if (options != NULL)
    self->options = *options;
  self->origin = self->entry = machine->has_origin && self->options.has_origin
                                   ? self->options.origin
                                   : machine->default_origin;

  self->image = g_byte_array_new ();
  self->lines = g_array_new (FALSE, FALSE, sizeof (B32Line));
  self->symbols = g_ptr_array_new_with_free_func (symbol_free);
  self->tokens = g_array_new (FALSE, FALSE, sizeof (B32Token));
  self->diagnostics = g_ptr_array_new_with_free_func (diagnostic_free);
  self->symbols_by_name = b32_name_table_new (machine->names_ignore_case);

  return self;
}

B32Program *
b32_program_ref (B32Program *self)
{
  g_atomic_int_inc (&self->ref_count);
  return self;
}

void
b32_program_unref (B32Program *self)
{
  if (!g_atomic_int_dec_and_test (&self->ref_count))
    return;

  g_hash_table_unref (self->symbols_by_name);
  g_byte_array_unref (self->image);
  g_array_unref (self->lines);
  g_ptr_array_unref (self->symbols);
  g_array_unref (self->tokens);
  g_ptr_array_unref (self->diagnostics);
  g_free (self);
}

/* The index of the first of the program's lines that is @line or later. */
static guint
search_lines (const B32Program *self, guint line)
{
  guint low = 0;

  for (guint high = self->lines->len; low < high;)
    {
      guint middle = low + (high - low) / 2;

      if (g_array_index (self->lines, B32Line, middle).line < line)
        low = middle + 1;
      else
        high = middle;
    }

  return low;
}

const B32Line *
b32_program_get_line (const B32Program *self, guint line)
{
  guint index = search_lines (self, line);

  if (index == self->lines->len || g_array_index (self->lines, B32Line, index).line != line)
    return NULL;
  return &g_array_index (self->lines, B32Line, index);
}

const B32Line *
b32_program_get_code_from_line (const B32Program *self, guint line)
{
  for (guint i = search_lines (self, line); i < self->lines->len; i++)
    if (g_array_index (self->lines, B32Line, i).is_code)
      return &g_array_index (self->lines, B32Line, i);

  return NULL;
}

const B32Line *
b32_program_find_code_around (const B32Program *self, guint32 address)
{
  const B32Line *found = NULL;

  /* Code lies in the order of its lines, but data between them may have addresses of its own. */
  for (guint low = 0, high = self->lines->len; low < high;)
    {
      guint middle = low + (high - low) / 2;
      guint code = middle;

      while (code < high && !g_array_index (self->lines, B32Line, code).is_code)
        code++;
      if (code == high || g_array_index (self->lines, B32Line, code).address > address)
        high = middle;
      else
        {
          found = &g_array_index (self->lines, B32Line, code);
          low = code + 1;
        }
    }

  return found != NULL && address - found->address < found->size ? found : NULL;
}

const B32Line *
b32_program_find_code (const B32Program *self, guint32 address)
{
  const B32Line *line = b32_program_find_code_around (self, address);

  return line != NULL && line->address == address ? line : NULL;
}

const B32Symbol *
b32_program_find_symbol (const B32Program *self, const char *name)
{
  return g_hash_table_lookup (self->symbols_by_name, name);
}

const B32Symbol *
b32_program_find_label (const B32Program *self, B32SymbolKind kind, gint64 value)
{
  for (guint i = 0; i < self->symbols->len; i++)
    {
      const B32Symbol *symbol = g_ptr_array_index (self->symbols, i);

      if (symbol->kind == kind && symbol->value == value)
        return symbol;
    }

  return NULL;
}

const B32Token *
b32_program_find_token (const B32Program *self, guint line, guint column)
{
  const B32Token *found = NULL;

  for (guint low = 0, high = self->tokens->len; low < high;)
    {
      guint middle = low + (high - low) / 2;
      const B32Token *token = &g_array_index (self->tokens, B32Token, middle);

      if (token->range.line > line || (token->range.line == line && token->range.column > column))
        high = middle;
      else
        {
          found = token;
          low = middle + 1;
        }
    }

  if (found == NULL || found->range.line != line ||
      column - found->range.column >= found->range.length)
    return NULL;
  return found;
}

const guint8 *
b32_program_get_line_bytes (const B32Program *self, const B32Line *line, gsize *size)
{
  gsize offset = line->address - self->origin;

  *size = 0;
  if (!self->machine->code_in_data || line->address < self->origin || offset >= self->image->len)
    return NULL;

  *size = MIN (line->size, self->image->len - offset);
  return self->image->data + offset;
}

void
b32_program_add_line (B32Program *self, const B32Line *line)
{
  g_array_append_vals (self->lines, line, 1);
}

B32Symbol *
b32_program_add_symbol (B32Program *self, const char *name, gsize length, B32SymbolKind kind,
                        gint64 value)
{
  g_autofree char *copy = g_strndup (name, length);
  B32Symbol *symbol;

  if (g_hash_table_contains (self->symbols_by_name, copy))
    return NULL;

  symbol = g_new (B32Symbol, 1);
  *symbol = (B32Symbol){ g_steal_pointer (&copy), kind, value, .index = self->symbols->len };
  g_ptr_array_add (self->symbols, symbol);
  g_hash_table_insert (self->symbols_by_name, symbol->name, symbol);

  return symbol;
}

B32Diagnostic *
b32_program_add_diagnostic (B32Program *self, B32Severity severity, B32Range range, char *message)
{
  guint *count = severity == B32_SEVERITY_ERROR ? &self->n_errors : &self->n_warnings;
  B32Diagnostic *diagnostic;

  if (++*count > B32_MAX_DIAGNOSTICS)
    {
      g_free (message);
      return NULL;
    }

  diagnostic = g_new (B32Diagnostic, 1);
  *diagnostic = (B32Diagnostic){ severity, range, message };
  g_ptr_array_add (self->diagnostics, diagnostic);

  return diagnostic;
}
