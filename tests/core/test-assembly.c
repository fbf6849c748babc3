/* What holds for every machine's assembler, tried on every sample.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/load.h"
#include "core/machine-list.h"
#include "core/number.h"
#include "core/suggest.h"

typedef void (*SampleFunc) (const B32Machine *machine, const char *text);

static void
for_each_sample (gconstpointer func)
{
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    for (const B32Sample *sample = (*machine)->samples; sample->file != NULL; sample++)
      {
        g_autofree char *path =
            g_test_build_filename (G_TEST_DIST, "samples", (*machine)->id, sample->file, NULL);
        g_autofree char *text = NULL;

        g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
        ((SampleFunc) func) (*machine, text);
      }
}

static void
assert_inside (const B32Range *range, char **lines)
{
  g_assert_cmpuint (range->line, <, MAX (g_strv_length (lines), 1));
  g_assert_cmpint (range->column + range->length, <=,
                   lines[0] != NULL ? g_utf8_strlen (lines[range->line], -1) : 0);
}

static void
check_prefixes (const B32Machine *machine, const char *text)
{
  for (const char *end = text; *end != '\0'; end = g_utf8_next_char (end))
    {
      g_autofree char *prefix = g_strndup (text, (gsize) (end - text));
      g_auto (GStrv) lines = g_strsplit (prefix, "\n", -1);
      g_autoptr (B32Program) program =
          b32_assemble (machine, prefix, &(B32Options){ .collect_tokens = TRUE });

      g_assert_cmpint (program->diagnostics->len > 0, ==,
                       program->n_errors + program->n_warnings > 0);
      for (guint i = 0; i < program->diagnostics->len; i++)
        {
          const B32Diagnostic *problem = g_ptr_array_index (program->diagnostics, i);

          g_assert_true (g_utf8_validate (problem->message, -1, NULL));
          assert_inside (&problem->range, lines);
          for (guint j = 0; j < problem->n_edits; j++)
            assert_inside (&problem->edits[j].range, lines);
        }
    }
}

static void
check_detection (const B32Machine *machine, const char *text)
{
  g_assert_cmpstr (b32_machine_for_text (text)->id, ==, machine->id);
}

static void
check_pasted_forms (const B32Machine *machine, const char *text)
{
  static const char *const changes[][2] = {
    { " ", "\u00A0" }, { " ", "\u202F" }, { "\n", "\r\n" }, { "\n", "\r" }, { "\n", "\u2029" },
  };
  g_autoptr (B32Program) clean = b32_assemble (machine, text, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (changes); i++)
    {
      g_autoptr (GString) changed = g_string_new (text);
      g_autoptr (B32Program) program = NULL;

      g_string_replace (changed, changes[i][0], changes[i][1], 0);
      program = b32_assemble (machine, changed->str, NULL);
      g_assert_cmpuint (program->diagnostics->len, ==, 0);
      g_assert_cmpmem (program->image->data, program->image->len, clean->image->data,
                       clean->image->len);
      g_assert_cmpmem (program->lines->data, program->lines->len * sizeof (B32Line),
                       clean->lines->data, clean->lines->len * sizeof (B32Line));
    }
}

static void
check_line_map (const B32Machine *machine, const char *text)
{
  g_autoptr (B32Program) program = b32_assemble (machine, text, NULL);

  for (guint i = 0; i < program->lines->len; i++)
    {
      const B32Line *line = &g_array_index (program->lines, B32Line, i);

      g_assert_true (b32_program_get_line (program, B32_MAIN_SOURCE, line->line) == line);
      if (line->is_code)
        g_assert_true (b32_program_find_code_around (program, line->address + line->size - 1) ==
                       line);
    }
}

static guint
count_references (const B32Program *program, guint line)
{
  guint count = 0;

  for (guint i = 0; i < program->tokens->len; i++)
    {
      const B32Token *token = &g_array_index (program->tokens, B32Token, i);

      count += token->kind == B32_TOKEN_REFERENCE && token->range.line == line ? 1 : 0;
    }

  return count;
}

static char *
insert_at (const char *text, B32Range place, const char *addition)
{
  GString *changed = g_string_new (text);
  const char *line = text;

  for (guint i = 0; i < place.line; i++)
    line = strchr (line, '\n') + 1;
  g_string_insert (changed, g_utf8_offset_to_pointer (line, place.column) - text, addition);
  return g_string_free (changed, FALSE);
}

/* Renaming must find a label also on a line that goes wrong before it. */
static void
check_references_after_typos (const B32Machine *machine, const char *text)
{
  static const char *const typos[] = { "q", "> ", ", ", "10 ", "1. " };
  const B32Options options = { .collect_tokens = TRUE };
  g_autoptr (B32Program) clean = b32_assemble (machine, text, &options);

  for (guint i = 0; i < clean->tokens->len; i++)
    {
      const B32Token *token = &g_array_index (clean->tokens, B32Token, i);
      guint n_references = count_references (clean, token->range.line);

      if (token->kind != B32_TOKEN_INSTRUCTION || n_references == 0)
        continue;

      for (gsize typo = 0; typo < G_N_ELEMENTS (typos); typo++)
        {
          g_autofree char *changed = insert_at (text, token->range, typos[typo]);
          g_autoptr (B32Program) program = b32_assemble (machine, changed, &options);

          g_assert_cmpuint (count_references (program, token->range.line), ==, n_references);
        }
    }
}

static void
test_columns_are_characters (void)
{
  g_autoptr (B32Program) program =
      b32_assemble (b32_machine_find ("b32"), "Loop:\n\u00A0CHR 'é',Lop\n END Loop\n",
                    &(B32Options){ .collect_tokens = TRUE });
  const B32Diagnostic *problem = g_ptr_array_index (program->diagnostics, 0);

  g_assert_cmpstr (problem->message, ==, "no label is named “Lop”; did you mean “Loop”?");
  g_assert_cmpuint (problem->range.line, ==, 1);
  g_assert_cmpuint (problem->range.column, ==, 9);
  g_assert_cmpuint (problem->range.length, ==, 3);
  g_assert_cmpint (b32_program_find_token (program, B32_MAIN_SOURCE, 1, 7)->number, ==, 0x82);
  g_assert_null (b32_program_find_token (program, B32_MAIN_SOURCE, 1, 8));
}

/* A wrong line of B32 may be a right one of V4004. */
static void
test_detection_with_mistakes (void)
{
  static const char *const cases[][2] = {
    { "Start:\n LDA #300\n LDX A000\n STAA ,X\nLoop: JMP Lop\n", "b32" },
    { "Start:\n LDA #4F\n LDX #A000\n STA X\n END Strat\n", "b32" },
    { "Go: CALL Sub\n END Go\nSub: RET\n", "b32" },
    { "Go: CALL Sub\n CALL Sub\n END Go\nSub: LDA #1\n NOP\n RET\n", "b32" },
    { "Go: LDA #300\n LDB #300\n ADD #1\n END Go\n", "b32" },
    { "Go: LDA #1\n CMP #5\n BNE Go\n RTS\n", "b32" },
    { "go: call sub\n end\nsub: ret\n", "v4004" },
    { "go: tout 'a'\n tout 'b'\n end go\n", "v4004" },
    { "top: lda #4F\n jmp top\n", "v4004" },
    { " tout 'ab'\n tin\n", "v4004" },
    { " ldc 99 1\n outn\n", "reg16" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpstr (b32_machine_for_text (cases[i][0])->id, ==, cases[i][1]);
}

static void
test_suggestions (void)
{
  static const char *const cases[][2] = {
    { "LXD", "LDX" }, { "ldaa", "LDA" }, { "Fnish", "Finish" }, { "Fnsih", "Finish" },
    { "QQA", NULL },  { "Z", NULL },     { "Fish", NULL },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      B32Suggestion nearest;

      b32_suggestion_init (&nearest, cases[i][0], strlen (cases[i][0]));
      b32_suggestion_add_candidate (&nearest, "N");
      b32_suggestion_add_candidate (&nearest, "LDA");
      b32_suggestion_add_candidate (&nearest, "LDD");
      b32_suggestion_add_candidate (&nearest, "LDX");
      b32_suggestion_add_candidate (&nearest, "Finish");
      g_assert_cmpstr (nearest.best, ==, cases[i][1]);
    }
}

static void
test_numbers (void)
{
  static const char *const good[] = { "65", " 065 ", "$41", "0X41", "%01000001", "'A'" };
  static const char *const bad[] = {
    "", "-", "$", "%2", "4 1", "'AB'", "'", "256", "-129", "1e2", "99999999999999999999999"
  };
  gint64 value;

  for (gsize i = 0; i < G_N_ELEMENTS (good); i++)
    {
      g_assert_true (b32_number_parse (good[i], -128, 255, &value, NULL));
      g_assert_cmpint (value, ==, 65);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (bad); i++)
    g_assert_false (b32_number_parse (bad[i], -128, 255, &value, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_data_func ("/samples/every-prefix", check_prefixes, for_each_sample);
  g_test_add_data_func ("/samples/machine-is-found", check_detection, for_each_sample);
  g_test_add_data_func ("/samples/pasted-forms", check_pasted_forms, for_each_sample);
  g_test_add_data_func ("/samples/line-map", check_line_map, for_each_sample);
  g_test_add_data_func ("/samples/references", check_references_after_typos, for_each_sample);
  g_test_add_func ("/assembly/columns", test_columns_are_characters);
  g_test_add_func ("/assembly/detection", test_detection_with_mistakes);
  g_test_add_func ("/assembly/suggestions", test_suggestions);
  g_test_add_func ("/assembly/numbers", test_numbers);

  return g_test_run ();
}
