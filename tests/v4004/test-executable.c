/* The .v4004 file and its disassembly.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/error.h"
#include "machines/v4004/instructions.h"
#include "machines/v4004/v4004.h"
#include "terminal/rig.h"

#include <string.h>

#define MACHINE (&b32_machine_v4004)

static void
test_header (void)
{
  static const char *const refused[] = { "", "04", "01040000" };
  g_autoptr (Rig) cut = rig_new_for_program (rig_open_hex (MACHINE, "080000f141", NULL, NULL));
  g_autoptr (Rig) odd = rig_new_for_program (rig_open_hex (MACHINE, "030000f141ffff", NULL, NULL));

  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (rig_open_hex (MACHINE, refused[i], NULL, &error));
      g_assert_error (error, B32_ERROR, B32_ERROR_BAD_EXECUTABLE);
    }

  g_assert_cmpuint (cut->program->n_warnings, ==, 1);
  g_assert_cmpint (rig_run (cut, PLENTY), ==, B32_STOP_HALT);
  g_assert_cmpstr (cut->output->str, ==, "A");

  g_assert_cmpuint (odd->program->n_warnings, ==, 0);
  g_assert_cmpint (MACHINE->get_cell (odd->state, 2), ==, 0x41);
  g_assert_cmpint (MACHINE->get_cell (odd->state, 3), ==, 0);
}

static void
expect_disassembly (const char *hex, const char *ending)
{
  g_autoptr (GString) source = g_string_new (NULL);
  g_autoptr (B32Program) program = rig_open_hex (MACHINE, hex, source, NULL);

  g_assert_nonnull (program);
  g_assert_cmpstr (source->str + source->len - MIN (strlen (ending), source->len), ==, ending);
}

static void
test_disassembly (void)
{
  expect_disassembly ("1000f103080000000000a10f0400a10e1000",
                      "        jmp L0008         ; 0000  F1 03 08 00\n"
                      "_0004:                    ; 0004  00 00 00 00\n"
                      "L0008:  lda _0004         ; 0008  A1 0F 04 00\n"
                      "        sta _0010         ; 000C  A1 0E 10 00\n"
                      "_0010:                    ; 0010\n");

  /* Unpadded, with data that leaves the code after it at an odd address. */
  expect_disassembly ("0f00f10307004100ff01f104000af10000",
                      "\n\n        jmp L0007         ; 0000  F1 03 07 00\n"
                      "_0004:                    ; 0004  41 00\n"
                      "                          ; 0006  FF\n"
                      "L0007:  tout _0004        ; 0007  01 F1 04 00\n"
                      "        tout rA           ; 000B  0A F1\n"
                      "        end               ; 000D  00 00\n");
}

static guint
pick_opcode (GRand *rand)
{
  guint opcode;

  do
    opcode = g_rand_int (rand) & 0xFFFF;
  while (v4004_encodings_by_opcode[opcode] == ENCODING_ILLEGAL);
  return g_rand_int_range (rand, 0, 8) == 0 ? 0 : opcode;
}

static void
append_word (GString *hex, guint word)
{
  g_string_append_printf (hex, "%02x%02x", word & 0xFF, word >> 8);
}

/* If @is_padded, a file that the assembler could have made. */
static char *
make_random_file (GRand *rand, gboolean is_padded)
{
  GString *hex = g_string_new (NULL);
  int length = g_rand_int_range (rand, 0, 257) * LINE_SIZE;

  append_word (hex, is_padded ? length : g_rand_int_range (rand, 0, MEMORY_SIZE + 1));
  for (int address = 0; address < length; address += LINE_SIZE)
    {
      guint opcode = pick_opcode (rand);
      guint operand = g_rand_int_range (rand, 0, length + 32) & (g_rand_boolean (rand) ? ~3 : ~0);

      append_word (hex, opcode);
      if (form_size (v4004_encodings[v4004_encodings_by_opcode[opcode]].form) > WORD_SIZE)
        append_word (hex, operand);
      else if (is_padded)
        append_word (hex, opcode == 0 ? 0 : 0x0300);
      else if (g_rand_boolean (rand))
        g_string_append (hex, "77");
    }
  return g_string_free (hex, FALSE);
}

static void
test_round_trip (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4004);

  for (guint round = 0; round < 200; round++)
    {
      g_autofree char *hex = make_random_file (rand, TRUE);
      g_autoptr (GString) source = g_string_new (NULL);
      g_autoptr (B32Program) opened = rig_open_hex (MACHINE, hex, source, NULL);
      g_autoptr (Rig) rig = rig_new (MACHINE, source->str);
      g_autofree char *again = rig_write_hex (rig->program);
      const GArray *lines = rig->program->lines;

      g_assert_cmpstr (again, ==, hex);
      g_assert_cmpuint (opened->symbols->len, ==, rig->program->symbols->len);
      g_assert_cmpmem (opened->lines->data, opened->lines->len * sizeof (B32Line), lines->data,
                       lines->len * sizeof (B32Line));
    }
}

/* Whatever the bytes, the lines cover each of them once, and each names its own address. */
static void
test_foreign_line_map (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4005);

  for (guint round = 0; round < 200; round++)
    {
      g_autofree char *hex = make_random_file (rand, FALSE);
      g_autoptr (GString) source = g_string_new (NULL);
      g_autoptr (B32Program) program = rig_open_hex (MACHINE, hex, source, NULL);
      g_auto (GStrv) texts = g_strsplit (source->str, "\n", 0);
      guint address = 0;

      for (guint i = 0; i < program->lines->len; i++)
        {
          const B32Line *line = &g_array_index (program->lines, B32Line, i);
          g_autofree char *comment = g_strdup_printf ("; %04X", address);

          g_assert_cmpuint (line->address, ==, address);
          g_assert_nonnull (strstr (texts[line->line], comment));
          address += line->size;
        }
      g_assert_cmpuint (address, >=, program->image->len);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/v4004/executable/header", test_header);
  g_test_add_func ("/v4004/executable/disassembly", test_disassembly);
  g_test_add_func ("/v4004/executable/round-trip", test_round_trip);
  g_test_add_func ("/v4004/executable/foreign-line-map", test_foreign_line_map);
  return g_test_run ();
}
