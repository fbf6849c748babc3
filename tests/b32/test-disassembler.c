/* The .b32 format, and the way from it back to source.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/rig.h"
#include "core/error.h"

#include <string.h>

static B32Program *
new_program (void)
{
  return b32_program_new (&b32_machine_b32, &(B32Options){ 0 });
}

/* Checks that the source of @file gives it back, with the same lines and symbols. */
static char *
round_trip (GBytes *file, gboolean classic)
{
  g_autoptr (B32Program) opened = new_program ();
  g_autoptr (B32Program) again = NULL;
  g_autoptr (GBytes) written = NULL;
  GString *source = g_string_new (NULL);

  g_assert_true (b32_machine_b32.read_executable (opened, file, NULL));
  b32_machine_b32.disassemble (opened, source);
  again = rig_assemble (source->str, classic);
  written = b32_machine_b32.write_executable (again);
  if (again->n_errors > 0 || !g_bytes_equal (written, file))
    g_error ("This does not give the same bytes:\n%s", source->str);

  g_assert_cmpmem (opened->lines->data, opened->lines->len * sizeof (B32Line), again->lines->data,
                   again->lines->len * sizeof (B32Line));
  g_assert_cmpuint (opened->symbols->len, ==, again->symbols->len);
  for (guint i = 0; i < opened->symbols->len; i++)
    {
      const B32Symbol *ours = opened->symbols->pdata[i];
      const B32Symbol *theirs = again->symbols->pdata[i];

      g_assert_cmpint (ours->value, ==, theirs->value);
      g_assert_cmpint (ours->kind, ==, theirs->kind);
      g_assert_cmpuint (ours->size, ==, theirs->size);
      g_assert_cmpuint (ours->definition.line, ==, theirs->definition.line);
    }
  return g_string_free (source, FALSE);
}

static char *
round_trip_source (const char *source, gboolean classic)
{
  g_autoptr (Rig) rig = rig_new (source, FALSE);
  g_autoptr (GBytes) file = b32_machine_b32.write_executable (rig->program);

  return round_trip (file, classic);
}

static void
test_readable (void)
{
  static const char expected[] = "Mem3000 EQU $3000\n"
                                 "        ORG $2001\n"
                                 "Data2001:\n"
                                 "        STR \"Hello, \\\"Zoë\\\"\"\n"
                                 "        CHR $00\n"
                                 "Start:\n"
                                 "        LDY #Data2001\n"
                                 "L2011:\n"
                                 "        LDA Mem3000\n"
                                 "        JEQ #L2011+1\n"
                                 "        JMP #L201E\n"
                                 "        INCA\n"
                                 "        STA ,X\n"
                                 "        RET\n"
                                 "L201E:\n"
                                 "        STX Data2026\n"
                                 "        LDD #$2030\n"
                                 "        HALT\n"
                                 "Data2026:\n"
                                 "        RMB 300\n"
                                 "        END Start\n";
  g_autofree char *source = round_trip_source (expected, FALSE);

  g_assert_cmpstr (source, ==, expected);
}

static void
test_ambiguous_code (void)
{
  static const char *const sources[] = {
    " END 0",
    " ORG $FFFF\n END *",
    " ORG 0\n RMB 65535\n END 0",
    "Go: CHR 1\n END Go",
    "Go: LDX #$0F0F\n END Go+1",
    "Go: CHR $40, $10\n END Go",
    "Go: JMP Go+1\n END Go",
  };

  for (guint i = 0; i < G_N_ELEMENTS (sources); i++)
    g_free (round_trip_source (sources[i], FALSE));
}

static void
test_classic_stays_classic (void)
{
  g_autofree char *source = round_trip_source ("Go: JMP On\n CHR $E0, $2D, $2B\nOn: END Go", TRUE);

  g_assert_nonnull (strstr (source, "CHR $E0, $2D, $2B"));
}

static void
test_random_programs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);

  for (guint i = 0; i < 1000; i++)
    {
      g_autofree char *source = rig_random_source (rand, i % 3 == 0);

      g_free (round_trip_source (source, FALSE));
    }
}

static void
test_random_bytes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);

  for (guint i = 0; i < 2000; i++)
    {
      guint8 bytes[200] = { 'B', '3', '2', 0, 0x10, (guint8) (g_rand_int (rand) % 16), 0x10 };
      guint size = 8 + g_rand_int (rand) % (sizeof bytes - 8);
      guint range = i % 2 == 0 ? 0x30 : 0x100;
      g_autoptr (GBytes) file = NULL;

      for (guint j = 7; j < size; j++)
        bytes[j] = (guint8) (g_rand_int (rand) % 5 == 0 ? 0x10 : g_rand_int (rand) % range);
      bytes[size - 1] = OPCODE_HALT;
      file = g_bytes_new (bytes, size);
      g_free (round_trip (file, FALSE));
    }
}

static void
test_samples (void)
{
  for (const B32Sample *sample = b32_machine_b32.samples; sample->file != NULL; sample++)
    {
      g_autofree char *text = rig_read_file ("samples/b32", sample->file);
      g_autofree char *source = round_trip_source (text, FALSE);
      g_autoptr (B32Program) program = rig_assemble (source, FALSE);

      g_assert_cmpuint (program->n_warnings, ==, 0);
    }
}

static void
test_without_end (void)
{
  g_autoptr (GBytes) file = g_bytes_new_static ("B32\x00\x10\x00\x10\x0F\x02\x01", 10);
  g_autoptr (B32Program) program = new_program ();
  g_autoptr (GString) source = g_string_new (NULL);

  g_assert_true (b32_machine_b32.read_executable (program, file, NULL));
  b32_machine_b32.disassemble (program, source);
  g_assert_nonnull (strstr (source->str, "INCA\n        CHR $02, $01\n        END Start ; adds"));
  g_assert_cmpuint (program->image->len, ==, 3);
}

static void
test_bad_headers (void)
{
  static const struct
  {
    const char *bytes;
    gsize size;
    const char *cause;
  } cases[] = {
    { "B33\0\0\0\0\4", 8, "magic" },
    { "", 0, "too short" },
    { "B32\0\0\0", 6, "too short" },
    { "B32\0\0\0\0", 7, "no code" },
    { "B32\xFF\xFF\0\0\4\4", 9, "would pass $FFFF" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) file = g_bytes_new_static (cases[i].bytes, cases[i].size);
      g_autoptr (B32Program) program = new_program ();
      g_autoptr (GError) error = NULL;

      g_assert_false (b32_machine_b32.read_executable (program, file, &error));
      g_assert_error (error, B32_ERROR, B32_ERROR_BAD_EXECUTABLE);
      g_assert_nonnull (strstr (error->message, cases[i].cause));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/b32/disassembler/readable", test_readable);
  g_test_add_func ("/b32/disassembler/awkward", test_ambiguous_code);
  g_test_add_func ("/b32/disassembler/classic-stays-classic", test_classic_stays_classic);
  g_test_add_func ("/b32/disassembler/random-programs", test_random_programs);
  g_test_add_func ("/b32/disassembler/random-bytes", test_random_bytes);
  g_test_add_func ("/b32/disassembler/samples", test_samples);
  g_test_add_func ("/b32/disassembler/without-end", test_without_end);
  g_test_add_func ("/b32/executable/refusals", test_bad_headers);
  return g_test_run ();
}
