/* What the word being typed could become.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/proposals.h"

#include "ui/editor/describe.h"
#include "ui/editor/source-text.h"

#define MAX_PROPOSALS 200

typedef enum
{
  EXPECT_NOTHING,
  EXPECT_MNEMONIC,
  EXPECT_NAME,
} Expectation;

static gboolean
is_word_character (gunichar character)
{
  return g_unichar_isalnum (character) || character == '_';
}

static Expectation
find_expectation (B32Project *project, B32Range word)
{
  g_autofree char *line =
      b32_buffer_get_line (GTK_TEXT_BUFFER (b32_project_get_document (project)), word.line);
  g_autoptr (B32Program) program = b32_assemble_line (project, line);
  Expectation expectation = EXPECT_MNEMONIC;
  g_autofree char *before = g_utf8_substring (line, 0, word.column);
  gboolean is_after_label = FALSE;

  /* The assembler makes no token of a string that is not closed yet. */
  if (word.column > 0 && strchr ("$%'", before[strlen (before) - 1]) != NULL)
    return EXPECT_NOTHING;
  for (const char *quote = strchr (before, '"'); quote != NULL; quote = strchr (quote + 1, '"'))
    if ((quote = strchr (quote + 1, '"')) == NULL)
      return EXPECT_NOTHING;

  for (guint i = 0; i < program->tokens->len; i++)
    {
      const B32Token *token = &g_array_index (program->tokens, B32Token, i);
      gboolean is_before = token->range.column + token->range.length <= word.column;

      if (token->range.column > word.column)
        break;
      if (is_before && token->kind == B32_TOKEN_INSTRUCTION)
        expectation = EXPECT_NAME;
      else if (is_before)
        is_after_label = token->kind == B32_TOKEN_DEFINITION;
      else if (token->kind == B32_TOKEN_TEXT || token->range.column < word.column ||
               (token->kind == B32_TOKEN_DEFINITION && expectation == EXPECT_NAME))
        return EXPECT_NOTHING;
    }

  if (expectation == EXPECT_MNEMONIC && !is_after_label && !b32_is_blank (before))
    return EXPECT_NOTHING;
  return expectation;
}

static gboolean
begins_with (const char *word, const char *prefix)
{
  return g_ascii_strncasecmp (word, prefix, strlen (prefix)) == 0;
}

static void
propose_mnemonics (GPtrArray *proposals, B32Project *project, const char *prefix)
{
  const B32Machine *machine = b32_project_get_machine (project);
  gboolean is_classic = b32_project_get_options (project)->classic;
  const B32Instruction *instruction;

  for (guint i = 0; (instruction = machine->get_instruction (i)) != NULL; i++)
    if (begins_with (instruction->mnemonic, prefix) && !(is_classic && instruction->is_extended))
      g_ptr_array_add (proposals, b32_reference_item_new_for_instruction (instruction));
}

static void
propose_names (GPtrArray *proposals, const B32Program *program, const char *prefix)
{
  if (b32_machine_find_register (program->machine, prefix) >= 0 && prefix[1] == '\0')
    return;

  for (guint i = 0; i < program->symbols->len && proposals->len < MAX_PROPOSALS; i++)
    {
      const B32Symbol *symbol = program->symbols->pdata[i];

      if (begins_with (symbol->name, prefix))
        {
          g_autofree char *summary = b32_describe_symbol (program->machine, symbol);

          g_ptr_array_add (proposals, b32_reference_item_new (symbol->name, summary));
        }
    }
}

static int
compare_proposals (gconstpointer first, gconstpointer second)
{
  return g_ascii_strcasecmp (b32_reference_item_get_word (*(B32ReferenceItem *const *) first),
                             b32_reference_item_get_word (*(B32ReferenceItem *const *) second));
}

GPtrArray *
b32_list_proposals (B32Project *project, gboolean is_requested, B32Range *word)
{
  GPtrArray *proposals = g_ptr_array_new_with_free_func (g_object_unref);
  GtkTextIter cursor;
  GtkTextIter start;
  g_autofree char *prefix = NULL;
  Expectation expectation;

  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);
  g_return_val_if_fail (word != NULL, NULL);

  cursor = b32_buffer_get_cursor (GTK_TEXT_BUFFER (b32_project_get_document (project)));
  start = cursor;
  for (GtkTextIter before = start; gtk_text_iter_backward_char (&before) &&
                                   is_word_character (gtk_text_iter_get_char (&before));)
    start = before;

  prefix = gtk_text_iter_get_slice (&start, &cursor);
  *word = (B32Range){ (guint) gtk_text_iter_get_line (&start),
                      (guint) gtk_text_iter_get_line_offset (&start),
                      (guint) g_utf8_strlen (prefix, -1) };
  if (g_ascii_isdigit (*prefix) ||
      (!is_requested && (*prefix == '\0' || is_word_character (gtk_text_iter_get_char (&cursor)))))
    return proposals;

  expectation = find_expectation (project, *word);
  if (expectation == EXPECT_MNEMONIC)
    propose_mnemonics (proposals, project, prefix);
  else if (expectation == EXPECT_NAME)
    propose_names (proposals, b32_project_get_program (project), prefix);
  g_ptr_array_sort (proposals, compare_proposals);

  /* A finished word with nothing to follow it leaves the arrow keys to the cursor. */
  if (proposals->len == 1 && !is_requested)
    {
      B32ReferenceItem *only = proposals->pdata[0];

      if (g_str_equal (b32_reference_item_get_word (only), prefix) &&
          !b32_reference_item_has_operands (only))
        g_ptr_array_set_size (proposals, 0);
    }
  return proposals;
}
