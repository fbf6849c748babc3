/* The V4004 assembler. The first pass gives each line its address and defines the labels; the
 * second encodes the instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/assembler.h"

#include "machines/common/foreign-words.h"
#include "machines/v4004/encoder.h"
#include "machines/v4004/operand.h"
#include "machines/v4004/state.h"

#include <glib/gi18n.h>

typedef enum
{
  CONTENT_NOTHING,
  CONTENT_INSTRUCTION,
  CONTENT_SLOT,
} Content;

typedef struct
{
  gboolean has_label;
  B32Slice label;
  B32Slice body; /* What follows the label, without blanks at its ends. */
  Content content;
} Statement;

typedef struct
{
  B32Assembly *assembly;
  guint code_end;            /* The line after the last instruction. */
  GHashTable *operand_words; /* Every word used as an operand; built when it is first needed. */
} Assembler;

static gboolean
is_spelt_as_label (B32Slice name)
{
  return !b32_slice_is_empty (name) && *name.start != '#' && *name.start != '&' &&
         b32_slice_length (b32_lex_word (name, ":;,'")) == b32_slice_length (name);
}

gboolean
v4004_name_is_valid (const char *name)
{
  B32Slice slice = b32_slice_from_string (name);

  for (const char *text = name; *text != '\0'; text = g_utf8_next_char (text))
    if (g_unichar_isspace (g_utf8_get_char (text)))
      return FALSE;
  return is_spelt_as_label (slice) && !v4004_operand_is_register (slice);
}

static gboolean
is_comment_or_empty (B32Slice text)
{
  return b32_slice_is_empty (text) || *text.start == ';';
}

static gboolean
is_used_as_operand (Assembler *self, B32Slice word)
{
  g_autofree char *name = b32_slice_dup (word);

  if (self->operand_words == NULL)
    {
      self->operand_words = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      for (guint i = 0; i < self->assembly->n_lines; i++)
        {
          B32Slice line = self->assembly->lines[i];
          B32Slice next = b32_lex_word (line, ";");

          while (next = b32_lex_word ((B32Slice){ next.end, line.end }, ";"),
                 !b32_slice_is_empty (next))
            g_hash_table_add (self->operand_words, b32_slice_dup (next));
        }
    }
  return g_hash_table_contains (self->operand_words, name);
}

/* Whether a line's first word was meant as a label. Defining it spares an error at each use. */
static gboolean
lacks_colon (Assembler *self, B32Slice word, B32Slice after)
{
  B32Slice next;

  if (!is_spelt_as_label (word) || b32_slice_has_prefix (word, "//") ||
      b32_assembly_find_instruction (self->assembly, word) != NULL)
    return FALSE;
  if (*word.start == '_' || b32_slice_has_prefix (after, ":"))
    return TRUE;
  if (is_comment_or_empty (after))
    return is_used_as_operand (self, word);

  next = b32_lex_word (after, ";,");
  if (b32_assembly_find_instruction (self->assembly, next) == NULL)
    return b32_foreign_word_find (next, NULL) && is_used_as_operand (self, word);

  /* In "jsr add" the second word is the label, and in "loop add rA #1" the first. */
  return !b32_foreign_word_find (word, NULL) || is_used_as_operand (self, word);
}

static Statement
split_line (Assembler *self, guint line)
{
  B32Slice text = b32_lex_trim (self->assembly->lines[line]);
  B32Slice word = b32_lex_word (text, ":;");
  B32Slice after = b32_lex_trim ((B32Slice){ word.end, text.end });
  Statement statement = { .label = word, .body = text };
  gboolean is_data;

  statement.has_label = *word.end == ':' || lacks_colon (self, word, after);
  if (statement.has_label)
    statement.body =
        b32_lex_trim ((B32Slice){ after.start + b32_slice_has_prefix (after, ":"), after.end });

  is_data = statement.has_label && *word.start == '_';
  if (!is_data && !is_comment_or_empty (statement.body))
    statement.content = CONTENT_INSTRUCTION;
  else if (is_data || (statement.has_label && line >= self->code_end))
    statement.content = CONTENT_SLOT;
  return statement;
}

static void
report_missing_colon (B32Assembly *assembly, B32Slice name)
{
  const char *next = name.end + strspn (name.end, " \t");
  B32Diagnostic *diagnostic =
      b32_assembly_error (assembly, name, _ ("“%s” needs a colon straight after it to be a label"),
                          b32_assembly_quote (assembly, name));

  b32_assembly_offer_fix (assembly, diagnostic, _ ("Add a colon"),
                          (B32Slice){ name.end, *next == ':' ? next + 1 : name.end }, ":");
}

static void
define_label (B32Assembly *assembly, B32Slice name, guint address)
{
  gboolean is_data = *name.start == '_';
  B32Symbol *symbol = NULL;

  if (!is_spelt_as_label (name))
    b32_assembly_error (assembly, (B32Slice){ name.start, name.end + 1 },
                        _ ("“%s” cannot be a label: a name has no comma or apostrophe, and does "
                           "not begin with “#” or “&”"),
                        b32_assembly_quote (assembly, (B32Slice){ name.start, name.end + 1 }));
  else if (v4004_operand_is_register (name))
    b32_assembly_error (assembly, name, _ ("“%s” is a register, so it cannot be a name"),
                        b32_assembly_quote (assembly, name));
  else
    symbol =
        b32_assembly_define (assembly, name, is_data ? B32_SYMBOL_DATA : B32_SYMBOL_CODE, address);

  if (symbol != NULL && is_data)
    symbol->size = WORD_SIZE;
  if (symbol != NULL && *name.end != ':')
    report_missing_colon (assembly, name);
}

/* Returns how many bytes the code and the slots take. */
static guint
define_labels (Assembler *self)
{
  guint address = 0;

  self->code_end = self->assembly->n_lines;
  while (self->code_end > 0 && split_line (self, self->code_end - 1).content != CONTENT_INSTRUCTION)
    self->code_end--;

  for (guint line = 0; line < self->assembly->n_lines; line++)
    {
      Statement statement = split_line (self, line);

      if (statement.has_label)
        define_label (self->assembly, statement.label, address);
      if (statement.content != CONTENT_NOTHING)
        address += LINE_SIZE;
    }
  return address;
}

static void
check_slot (Assembler *self, const Statement *statement, guint line)
{
  B32Assembly *assembly = self->assembly;
  B32Slice label = statement->label;

  if (*label.start != '_')
    b32_assembly_warning (assembly, label,
                          _ ("no instruction follows “%s”, so it reserves a slot as a data label "
                             "does; data labels begin with “_”"),
                          b32_assembly_quote (assembly, label));
  else if (line < self->code_end)
    b32_assembly_warning (assembly, label,
                          _ ("the slot of “%s” lies before an instruction, and would run as end; "
                             "put data labels after the last instruction"),
                          b32_assembly_quote (assembly, label));

  if (!is_comment_or_empty (statement->body))
    b32_offer_comment (
        assembly,
        b32_assembly_warning (assembly, statement->body,
                              _ ("“%s” is ignored: a data label stands alone, and its slot "
                                 "always starts as 0"),
                              b32_assembly_quote (assembly, statement->body)),
        statement->body, ";");
}

/* Reports the first line that overflows memory or reaches into the stack. */
static void
check_memory_limits (B32Assembly *assembly, B32Slice line, guint address, guint total)
{
  if (total > MEMORY_SIZE && address == MEMORY_SIZE)
    b32_assembly_error (assembly, line,
                        _ ("memory is full from here on: it holds 1024 bytes, and the program "
                           "needs %u"),
                        total);
  else if (total <= MEMORY_SIZE && address == STACK_LIMIT)
    b32_assembly_warning (assembly, line,
                          _ ("from here on the program lies in the stack, which takes the memory "
                             "from &380 up; push and call may overwrite it"));
}

static void
encode_lines (Assembler *self, guint total)
{
  B32Assembly *assembly = self->assembly;
  guint address = 0;

  for (guint line = 0; line < assembly->n_lines; line++)
    {
      Statement statement = split_line (self, line);
      gboolean is_code = statement.content == CONTENT_INSTRUCTION;
      guint8 bytes[LINE_SIZE] = { 0 };

      if (is_code)
        v4004_encode (assembly, statement.body, bytes);
      else if (!b32_slice_is_empty (statement.body))
        b32_assembly_add_text_token (assembly, statement.body);

      if (statement.content == CONTENT_NOTHING)
        continue;
      if (!is_code)
        check_slot (self, &statement, line);
      check_memory_limits (assembly, b32_lex_trim (assembly->lines[line]), address, total);

      if (address < MEMORY_SIZE)
        b32_assembly_add_line (assembly, assembly->lines[line], address, LINE_SIZE, is_code);
      if (address < MEMORY_SIZE && line < self->code_end)
        g_byte_array_append (assembly->program->image, bytes, LINE_SIZE);
      address += LINE_SIZE;
    }
}

void
v4004_assemble (B32Assembly *assembly)
{
  Assembler self = { assembly };

  encode_lines (&self, define_labels (&self));
  g_clear_pointer (&self.operand_words, g_hash_table_unref);
}
