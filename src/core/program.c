/* An assembled or loaded program, and look-ups in its line map, symbols and tokens.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/program.h"

#include <string.h>

#include "core/machine.h"
#include "core/name-table.h"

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

static void
source_free (gpointer data)
{
  B32Source *source = data;

  g_free (source->name);
  g_free (source->text);
  g_free (source);
}

B32Program *
b32_program_new (const B32Machine *machine, const B32Options *options)
{
  B32Program *self;

  g_return_val_if_fail (machine != NULL, NULL);

  self = g_new0 (B32Program, 1);
  self->ref_count = 1;
  self->machine = machine;
  if (options != NULL)
    self->options = *options;
  self->origin = self->entry = machine->has_origin && self->options.has_origin
                                   ? self->options.origin
                                   : machine->default_origin;

  self->image = g_byte_array_new ();
  self->sources = g_ptr_array_new_with_free_func (source_free);
  self->lines = g_array_new (FALSE, FALSE, sizeof (B32Line));
  self->symbols = g_ptr_array_new_with_free_func (symbol_free);
  self->tokens = g_array_new (FALSE, FALSE, sizeof (B32Token));
  self->diagnostics = g_ptr_array_new_with_free_func (diagnostic_free);
  self->symbols_by_name = b32_name_table_new (machine->names_ignore_case);
  b32_program_add_source (self, (B32Range){ 0 });

  return self;
}

B32Program *
b32_program_ref (B32Program *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  g_atomic_int_inc (&self->ref_count);
  return self;
}

void
b32_program_unref (B32Program *self)
{
  g_return_if_fail (self != NULL);

  if (!g_atomic_int_dec_and_test (&self->ref_count))
    return;

  g_hash_table_unref (self->symbols_by_name);
  g_byte_array_unref (self->image);
  g_ptr_array_unref (self->sources);
  g_array_unref (self->lines);
  g_clear_pointer (&self->lines_by_place, g_ptr_array_unref);
  g_ptr_array_unref (self->symbols);
  g_array_unref (self->tokens);
  g_ptr_array_unref (self->diagnostics);
  g_free (self);
}

const B32Source *
b32_program_get_source (const B32Program *self, guint index)
{
  g_return_val_if_fail (index < self->sources->len, NULL);

  return g_ptr_array_index (self->sources, index);
}

static guint
get_file_index (const B32Program *self, guint source)
{
  return ((const B32Source *) g_ptr_array_index (self->sources, source))->file;
}

const B32Source *
b32_program_get_file (const B32Program *self, guint index)
{
  g_return_val_if_fail (index < self->sources->len, NULL);

  return g_ptr_array_index (self->sources, get_file_index (self, index));
}

static int
compare_numbers (guint a, guint b)
{
  return (a > b) - (a < b);
}

/* Orders @line against a place in a file, and then against an address. */
static int
compare_line (const B32Program *self, const B32Line *line, guint file, guint number,
              guint32 address)
{
  int order = compare_numbers (get_file_index (self, line->source), file);

  if (order == 0)
    order = compare_numbers (line->line, number);
  return order != 0 ? order : compare_numbers (line->address, address);
}

/* The lines by file, line and address; NULL past the last. */
static const B32Line *
get_line_by_place (const B32Program *self, guint index)
{
  if (index >= self->lines->len)
    return NULL;
  return self->lines_by_place != NULL ? g_ptr_array_index (self->lines_by_place, index)
                                      : &g_array_index (self->lines, B32Line, index);
}

/* The index, for get_line_by_place(), of the first line that is not before the arguments. */
static guint
search_lines (const B32Program *self, guint file, guint line, guint32 address)
{
  guint low = 0;

  for (guint high = self->lines->len; low < high;)
    {
      guint middle = low + (high - low) / 2;

      if (compare_line (self, get_line_by_place (self, middle), file, line, address) < 0)
        low = middle + 1;
      else
        high = middle;
    }

  return low;
}

static const B32Line *
find_line_from_address (const B32Program *self, guint file, guint line, guint32 address)
{
  const B32Line *found = get_line_by_place (self, search_lines (self, file, line, address));

  return found != NULL && compare_line (self, found, file, line, found->address) == 0 ? found
                                                                                      : NULL;
}

const B32Line *
b32_program_get_line (const B32Program *self, guint file, guint line)
{
  g_return_val_if_fail (self != NULL, NULL);

  return find_line_from_address (self, file, line, 0);
}

const B32Line *
b32_program_get_next_address (const B32Program *self, const B32Line *line)
{
  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (line != NULL, NULL);

  return find_line_from_address (self, get_file_index (self, line->source), line->line,
                                 line->address + 1);
}

const B32Line *
b32_program_get_code_from_line (const B32Program *self, guint file, guint line)
{
  const B32Line *found;

  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = search_lines (self, file, line, 0);
       (found = get_line_by_place (self, i)) != NULL &&
       get_file_index (self, found->source) == file;
       i++)
    if (found->is_code)
      return found;

  return NULL;
}

const B32Line *
b32_program_find_code_around (const B32Program *self, guint32 address)
{
  const B32Line *found = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  /* A binary search over the code lines, whose addresses rise. Data lines are skipped, since their
   * addresses may be in another memory. */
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
  const B32Line *line;

  g_return_val_if_fail (self != NULL, NULL);

  line = b32_program_find_code_around (self, address);
  return line != NULL && line->address == address ? line : NULL;
}

const B32Symbol *
b32_program_find_symbol (const B32Program *self, const char *name)
{
  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (name != NULL, NULL);

  return g_hash_table_lookup (self->symbols_by_name, name);
}

const B32Symbol *
b32_program_find_label (const B32Program *self, B32SymbolKind kind, gint64 value)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = 0; i < self->symbols->len; i++)
    {
      const B32Symbol *symbol = g_ptr_array_index (self->symbols, i);

      if (symbol->kind == kind && symbol->value == value)
        return symbol;
    }

  return NULL;
}

static int
compare_ranges (const B32Range *a, const B32Range *b)
{
  if (a->source != b->source)
    return compare_numbers (a->source, b->source);
  return a->line != b->line ? compare_numbers (a->line, b->line)
                            : compare_numbers (a->column, b->column);
}

const B32Token *
b32_program_find_token (const B32Program *self, guint file, guint line, guint column)
{
  const B32Range place = { line, column, 0, file };
  const B32Token *found = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  for (guint low = 0, high = self->tokens->len; low < high;)
    {
      guint middle = low + (high - low) / 2;
      const B32Token *token = &g_array_index (self->tokens, B32Token, middle);

      if (compare_ranges (&token->range, &place) > 0)
        high = middle;
      else
        {
          found = token;
          low = middle + 1;
        }
    }

  if (found == NULL || found->range.source != file || found->range.line != line ||
      column - found->range.column >= found->range.length)
    return NULL;
  return found;
}

const guint8 *
b32_program_get_line_bytes (const B32Program *self, const B32Line *line, gsize *size)
{
  gsize offset;

  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (line != NULL, NULL);
  g_return_val_if_fail (size != NULL, NULL);

  offset = line->address - self->origin;
  *size = 0;
  if (!self->machine->code_in_data || line->address < self->origin || offset >= self->image->len)
    return NULL;

  *size = MIN (line->size, self->image->len - offset);
  return self->image->data + offset;
}

B32Source *
b32_program_add_source (B32Program *self, B32Range origin)
{
  B32Source *source = g_new (B32Source, 1);

  *source = (B32Source){ self->sources->len, self->sources->len, origin };
  g_ptr_array_add (self->sources, source);
  return source;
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

static int
compare_tokens (gconstpointer a, gconstpointer b)
{
  return compare_ranges (&((const B32Token *) a)->range, &((const B32Token *) b)->range);
}

static int
compare_diagnostics (gconstpointer a, gconstpointer b)
{
  return compare_ranges (&(*(B32Diagnostic *const *) a)->range,
                         &(*(B32Diagnostic *const *) b)->range);
}

static int
compare_lines (gconstpointer a, gconstpointer b, gpointer self)
{
  const B32Line *second = *(const B32Line *const *) b;

  return compare_line (self, *(const B32Line *const *) a, get_file_index (self, second->source),
                       second->line, second->address);
}

void
b32_program_sort (B32Program *self)
{
  B32Token *tokens;
  guint n_kept = 0;

  g_return_if_fail (self != NULL);

  g_ptr_array_sort (self->diagnostics, compare_diagnostics);

  /* An assembler may add the same token in each of its passes. */
  g_array_sort (self->tokens, compare_tokens);
  tokens = (B32Token *) self->tokens->data;
  for (guint i = 0; i < self->tokens->len; i++)
    if (n_kept == 0 || compare_tokens (&tokens[n_kept - 1], &tokens[i]) != 0)
      tokens[n_kept++] = tokens[i];
  g_array_set_size (self->tokens, n_kept);

  if (self->sources->len == 1)
    return;

  self->lines_by_place = g_ptr_array_sized_new (self->lines->len);
  for (guint i = 0; i < self->lines->len; i++)
    g_ptr_array_add (self->lines_by_place, &g_array_index (self->lines, B32Line, i));
  g_ptr_array_sort_with_data (self->lines_by_place, compare_lines, self);
}
