/* What must hold for every machine with a terminal.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "terminal/checks.h"

#include "core/load.h"
#include "support/fixes.h"

#include <string.h>

static char *
get_stem (const char *name)
{
  return g_strndup (name, strcspn (name, "."));
}

/* Runs @program whole, and again in random pieces with its input arriving byte by byte. */
static void
check_run (B32Program *program, const char *folder, const char *stem)
{
  const char *id = program->machine->id;
  g_autofree char *input = rig_read_file ("tests/%s/%s/%s.in", id, folder, stem);
  g_autofree char *name = g_strconcat (stem, ".out", NULL);
  g_autofree char *output = NULL;
  gsize length;
  g_autoptr (Rig) whole = rig_new_for_program (b32_program_ref (program));
  g_autoptr (Rig) split = rig_new_for_program (b32_program_ref (program));
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  B32Stop stop;

  g_test_message ("%s", stem);
  rig_set_input (whole, input != NULL ? input : "", TRUE);
  g_assert_cmpint (rig_run (whole, PLENTY), ==, B32_STOP_HALT);
  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "tests", id, folder, name, NULL), &output, &length, NULL));
  g_assert_cmpmem (whole->output->str, whole->output->len, output, length);

  split->io.input = whole->io.input;
  rig_trap_code (split, 4);
  while ((stop = rig_run (split, g_rand_int_range (rand, 0, 9))) != B32_STOP_HALT)
    {
      g_assert_cmpint (stop, !=, B32_STOP_FAULT);
      if (stop == B32_STOP_INPUT && split->state->input_available < whole->state->input_available)
        split->state->input_available++;
      else if (stop == B32_STOP_INPUT)
        split->io.input_ended = TRUE;
    }

  split->state->input_available = whole->state->input_available;
  g_assert_true (g_string_equal (split->output, whole->output));
  g_assert_cmpmem (split->state, program->machine->state_size, whole->state,
                   program->machine->state_size);
}

static void
check_case (const B32Machine *machine, const char *stem)
{
  g_autofree char *source =
      rig_read_file ("tests/%s/cases/%s%s", machine->id, stem, machine->source_extension);
  g_autofree char *hex = rig_read_file ("tests/%s/cases/%s.hex", machine->id, stem);
  g_autoptr (B32Program) program = source != NULL ? b32_assemble (machine, source, NULL)
                                                  : rig_open_hex (machine, hex, NULL, NULL);

  if (hex != NULL)
    {
      g_autofree char *written = rig_write_hex (program);

      g_assert_cmpstr (written, ==, g_strchomp (hex));
    }
  if (source != NULL)
    g_assert_true (b32_machine_for_text (source) == machine);
  check_run (program, "cases", stem);
}

static void
test_cases (gconstpointer data)
{
  const B32Machine *machine = data;
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "tests", machine->id, "cases", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  guint n_cases = 0;

  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    if (g_str_has_suffix (name, ".out"))
      {
        g_autofree char *stem = get_stem (name);

        check_case (machine, stem);
        n_cases++;
      }
  g_assert_cmpuint (n_cases, >, 0);
}

/* Every prefix of a source, as it is while being typed, assembles or gives a diagnostic. */
static void
check_prefixes (const B32Machine *machine, const char *source)
{
  for (const char *end = source; *end != '\0'; end = g_utf8_next_char (end))
    {
      g_autofree char *prefix = g_strndup (source, (gsize) (end - source));
      g_autoptr (B32Program) program =
          b32_assemble (machine, prefix, &(B32Options){ .collect_tokens = TRUE });

      g_assert_cmpuint (program->diagnostics->len, ==, program->n_errors + program->n_warnings);
    }
}

static void
test_samples (gconstpointer data)
{
  const B32Machine *machine = data;
  g_autoptr (B32Program) blank = b32_assemble (machine, machine->new_source, NULL);

  g_assert_cmpuint (blank->diagnostics->len, ==, 0);
  for (const B32Sample *sample = machine->samples; sample->file != NULL; sample++)
    {
      g_autofree char *source = rig_read_file ("samples/%s/%s", machine->id, sample->file);
      g_autofree char *stem = get_stem (sample->file);
      g_autoptr (B32Program) program = b32_assemble (machine, source, NULL);

      g_assert_cmpuint (program->diagnostics->len, ==, 0);
      g_assert_false (g_regex_match_simple (".{65}", source, 0, 0));
      g_assert_true (b32_machine_for_text (source) == machine);
      check_run (program, "samples", stem);
      check_prefixes (machine, source);
    }
}

static void
test_highlighting (gconstpointer data)
{
  const B32Machine *machine = data;
  g_autofree char *language = rig_read_file ("data/language-specs/%s.lang", machine->id);
  g_auto (GStrv) keywords = g_regex_split_simple ("</?keyword>", language, 0, 0);
  guint index = 0;

  for (; 2 * index + 1 < g_strv_length (keywords); index++)
    g_assert_cmpstr (keywords[2 * index + 1], ==, machine->get_instruction (index)->mnemonic);
  g_assert_null (machine->get_instruction (index));
}

static void
test_manual (gconstpointer data)
{
  const B32Machine *machine = data;
  g_autofree char *manual = rig_read_file ("docs/%s.md", machine->id);
  const B32Instruction *row;

  for (guint i = 0; (row = machine->get_instruction (i)) != NULL; i++)
    {
      g_autofree char *pattern = g_strdup_printf ("^\\|[^|]*`%s[` ]", row->mnemonic);

      if (!g_regex_match_simple (pattern, manual, G_REGEX_MULTILINE, 0))
        g_test_fail_printf ("No table in the manual has a row for %s", row->mnemonic);
    }
}

void
checks_add_tests (const B32Machine *machine)
{
  static const struct
  {
    const char *name;
    GTestDataFunc function;
  } tests[] = {
    { "cases", test_cases },
    { "samples", test_samples },
    { "highlighting", test_highlighting },
    { "manual", test_manual },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (tests); i++)
    {
      g_autofree char *path = g_strdup_printf ("/%s/%s", machine->id, tests[i].name);

      g_test_add_data_func (path, machine, tests[i].function);
    }
}

static B32Slice
find_range (const char *source, B32Range range)
{
  const char *start = source;

  for (guint line = 0; line < range.line; line++)
    start = strchr (start, '\n') + 1;
  start = g_utf8_offset_to_pointer (start, range.column);
  return (B32Slice){ start, g_utf8_offset_to_pointer (start, range.length) };
}

static void
check_fix (const B32Machine *machine, const Problem *problem, const B32Diagnostic *diagnostic)
{
  g_autofree char *fixed = apply_fix (problem->source, diagnostic);
  g_autoptr (B32Program) program = b32_assemble (machine, fixed, NULL);

  g_assert_cmpstr (fixed, ==, problem->fixed);
  g_assert_cmpuint (program->diagnostics->len, ==, 0);
}

static void
check_problem (const B32Machine *machine, const Problem *problem)
{
  g_autoptr (B32Program) program = b32_assemble (machine, problem->source, NULL);
  const B32Diagnostic *diagnostic;
  g_autofree char *text = NULL;

  g_test_message ("%.80s", problem->source);
  g_assert_cmpuint (program->diagnostics->len, ==, 1);
  diagnostic = program->diagnostics->pdata[0];
  text = g_strdup_printf ("%u:%u: %s: %s", diagnostic->range.line + 1, diagnostic->range.column + 1,
                          program->n_errors > 0 ? "error" : "warning", diagnostic->message);
  if (!g_str_has_prefix (text, problem->expected))
    g_test_fail_printf ("Expected “%s”, not “%s”", problem->expected, text);

  if (diagnostic->fix_title != NULL)
    check_fix (machine, problem, diagnostic);
  else
    g_assert_null (problem->fixed);
}

void
checks_expect_problems (const B32Machine *machine, const Problem *problems, gsize count)
{
  for (gsize i = 0; i < count; i++)
    check_problem (machine, &problems[i]);
}

void
checks_expect_tokens (const B32Machine *machine, const char *source, const char *expected)
{
  g_autoptr (B32Program) program =
      b32_assemble (machine, source, &(B32Options){ .collect_tokens = TRUE });
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < program->tokens->len; i++)
    {
      const B32Token *token = &g_array_index (program->tokens, B32Token, i);
      B32Slice where = find_range (source, token->range);

      g_string_append_printf (text, "%s%c(%.*s)", i > 0 ? " " : "", "IDRNT"[token->kind],
                              (int) b32_slice_length (where), where.start);
    }
  g_assert_cmpstr (text->str, ==, expected);
}
