/* The fixture for tests of B32: a program, its state and its I/O.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/rig.h"

#include <string.h>

B32Program *
rig_assemble (const char *source, gboolean classic)
{
  B32Options options = { .classic = classic, .collect_tokens = TRUE };

  return b32_assemble (&b32_machine_b32, source, &options);
}

Rig *
rig_new (const char *source, gboolean classic)
{
  Rig *self = g_new0 (Rig, 1);

  self->program = rig_assemble (source, classic);
  if (self->program->n_errors > 0)
    g_error ("%s\n%s", source, ((B32Diagnostic *) self->program->diagnostics->pdata[0])->message);

  self->state = b32_state_new (self->program, 1);
  b32_io_init (&self->io);
  self->io.interactive = TRUE;
  return self;
}

void
rig_free (Rig *self)
{
  b32_program_unref (self->program);
  g_free (self->state);
  g_free (self);
}

B32Stop
rig_run (Rig *self, guint64 budget)
{
  return b32_machine_b32.run (self->state, self->program, &self->io, budget);
}

guint
rig_get (const Rig *self, guint index)
{
  return (guint) b32_machine_b32.get_register (self->state, index);
}

guint
rig_peek (const Rig *self, guint address)
{
  return (guint) b32_machine_b32.get_cell (self->state, address);
}

void
rig_set_keys (Rig *self, const char *keys)
{
  self->io.input = (const guint8 *) keys;
  self->state->input_available = strlen (keys);
}

char *
rig_read_file (const char *folder, const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, folder, name, NULL);
  g_autoptr (GError) error = NULL;
  char *text = NULL;

  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}

char *
rig_fill_form (const char *form, const char *value)
{
  GString *text = g_string_new (form);

  g_string_replace (text, "?", value, 0);
  return g_string_free (text, FALSE);
}

static void
add_if_accepted (GPtrArray *forms, const char *mnemonic, const char *operand)
{
  g_autofree char *form = g_strchomp (g_strdup_printf ("%s %s", mnemonic, operand));
  g_autofree char *line = rig_fill_form (form, "One");
  g_autofree char *source = g_strdup_printf ("One EQU 1\n %s\n END 0", line);
  g_autoptr (B32Program) program = rig_assemble (source, FALSE);

  if (program->diagnostics->len == 0)
    g_ptr_array_add (forms, g_steal_pointer (&form));
}

GPtrArray *
rig_list_forms (void)
{
  g_auto (GStrv) operands = g_strsplit (
      "|#?|?|,X|,Y|?,X|?,Y|A,X|A,Y|B,X|B,Y|,X+|,X++|,X-|,X--|,Y+|,Y++|,Y-|,Y--|A|B|D|X|Y|A,A|A,B|"
      "B,A|B,B|D,D|D,X|D,Y|X,D|X,X|X,Y|Y,D|Y,X|Y,Y|A,D|D,A|X,B",
      "|", 0);
  GPtrArray *forms = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < N_MNEMONICS; i++)
    for (guint j = 0; operands[j] != NULL && !b32_mnemonics[i].is_directive; j++)
      add_if_accepted (forms, b32_mnemonics[i].mnemonic, operands[j]);
  return forms;
}

static const char *
pick_form (GRand *rand, gboolean classic)
{
  static const char *const classic_forms[] = { "LDA #?", "LDX #?", "STA ,X", "CMPX #?", "JNE ?",
                                               "JMP ?",  "INCX",   "ROLB",   "ADDA #?", "HALT" };
  static const char *const common_forms[] = { "JNE ?", "JMP ?", "CALL ?", "RET", "LDA $FFFF" };
  static GPtrArray *forms;

  if (classic)
    return classic_forms[g_rand_int (rand) % G_N_ELEMENTS (classic_forms)];
  if (g_rand_int (rand) % 6 == 0)
    return common_forms[g_rand_int (rand) % G_N_ELEMENTS (common_forms)];
  if (forms == NULL)
    forms = rig_list_forms ();
  return forms->pdata[g_rand_int (rand) % forms->len];
}

static char *
pick_word (GRand *rand, guint n_lines)
{
  guint line = g_rand_int (rand) % n_lines;

  if (g_rand_int (rand) % 5 == 0)
    return g_strdup_printf ("%u", g_rand_int (rand) % 0x10000);
  return g_strdup_printf ("Line%u+%u", line, g_rand_int (rand) % 5 == 0 ? 1U : 0U);
}

char *
rig_random_source (GRand *rand, gboolean classic)
{
  static const char *const data[] = { "CHR ?&255, 4", "WORD ?", "STR \"a \\\"tëxt\\\\;\\n\\0\"",
                                      "RMB 11" };
  guint n_lines = 1 + g_rand_int (rand) % 60;
  g_autofree char *entry = pick_word (rand, n_lines);
  GString *source = g_string_new (NULL);

  g_string_printf (source, " ORG %u\n", g_rand_int (rand) % 0xFC00);
  for (guint i = 0; i < n_lines; i++)
    {
      gboolean is_data = !classic && g_rand_int (rand) % 12 == 0;
      const char *form =
          is_data ? data[g_rand_int (rand) % G_N_ELEMENTS (data)] : pick_form (rand, classic);
      gboolean is_byte = strstr (form, "A #") != NULL || strstr (form, "B #") != NULL;
      g_autofree char *word = pick_word (rand, n_lines);
      g_autofree char *line = rig_fill_form (form, word);

      g_string_append_printf (source, "Line%u: %s%s\n", i, line, is_byte ? "&255" : "");
    }
  g_string_append_printf (source, " END %s\n", entry);
  return g_string_free (source, FALSE);
}
