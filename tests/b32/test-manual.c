/* Holds the highlighting file and the manual to the instruction table.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/rig.h"

#include <string.h>

static void
test_highlighting (void)
{
  g_autofree char *language = rig_read_file ("data/language-specs", "b32.lang");
  g_auto (GStrv) keywords = g_strsplit (language, "<keyword>", 0);

  g_assert_cmpuint (g_strv_length (keywords), ==, N_MNEMONICS + 1);
  for (guint i = 0; i < N_MNEMONICS; i++)
    {
      g_autofree char *keyword = g_strconcat (b32_mnemonics[i].mnemonic, "</keyword>", NULL);

      g_assert_true (g_str_has_prefix (keywords[i + 1], keyword));
    }
}

static char *
read_manual (void)
{
  g_autofree char *classic = rig_read_file ("docs", "b32.md");
  g_autofree char *extended = rig_read_file ("docs", "b32-plus.md");

  return g_strconcat (classic, extended, NULL);
}

static void
test_mnemonics (void)
{
  g_autofree char *manual = read_manual ();

  for (guint i = 0; i < N_MNEMONICS; i++)
    {
      g_autofree char *pattern = g_strdup_printf ("^\\|[^|]*[` ]%s[` ]", b32_mnemonics[i].mnemonic);

      if (!g_regex_match_simple (pattern, manual, G_REGEX_MULTILINE, 0))
        g_test_fail_printf ("No table in the manual has a row for %s", b32_mnemonics[i].mnemonic);
    }
}

/* Adds "LDA=01 " and so on for a row that names instructions and then as many opcodes. */
static void
read_listed_row (GString *found, char **cells)
{
  g_auto (GStrv) names = g_strsplit (cells[1], "`", 0);
  g_auto (GStrv) opcodes = g_strsplit (cells[2], "`", 0);

  for (guint i = 1; i < g_strv_length (names) && i < g_strv_length (opcodes); i += 2)
    g_string_append_printf (found, " %s=%s ", names[i], opcodes[i]);
}

/* The same for a row with a column for each register. */
static void
read_block_row (GString *found, char **cells)
{
  const char *name = cells[1] + strlen (" `");

  for (guint reg = 0; reg < REG_NONE; reg++)
    {
      g_autoptr (GString) mnemonic = g_string_new_len (name, (gssize) strcspn (name, " "));

      g_string_replace (mnemonic, "r", b32_register_names[reg], 0);
      if (strchr (cells[2 + reg], '`') != NULL)
        g_string_append_printf (found, " %s=%.2s ", mnemonic->str, cells[2 + reg] + strlen (" `"));
    }
}

static void
test_encoding (void)
{
  g_autofree char *manual = read_manual ();
  g_auto (GStrv) lines = g_strsplit (manual, "\n", 0);
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; lines[i] != NULL; i++)
    {
      g_auto (GStrv) cells = g_strsplit (lines[i], "|", 0);

      if (g_strv_length (cells) == REG_NONE + 4)
        read_block_row (found, cells);
      else if (g_strv_length (cells) > 3)
        read_listed_row (found, cells);
    }

  for (guint i = 0; i < G_N_ELEMENTS (b32_opcodes); i++)
    {
      g_autofree char *entry =
          g_strdup_printf (" %s=%02X ", b32_mnemonics[b32_opcodes[i].mnemonic].mnemonic, i);

      if (b32_opcodes[i].operation != OP_ILLEGAL && strstr (found->str, entry) == NULL)
        g_test_fail_printf ("The manual lacks%s", entry);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/b32/manual/highlighting", test_highlighting);
  g_test_add_func ("/b32/manual/mnemonics", test_mnemonics);
  g_test_add_func ("/b32/manual/encoding", test_encoding);
  return g_test_run ();
}
