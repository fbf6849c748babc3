/* Runs each sample, and compares its screens with the text in screens/.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/rig.h"

#include <string.h>

#define UP "\x18"
#define DOWN "\x19"
#define LEFT "\x11"
#define RIGHT "\x10"

typedef struct
{
  const char *name;
  gboolean classic;
  guint n_sleeps; /* For a sample that never halts, when to compare its screen. */
  const char *keys;
} Run;

static const Run runs[] = {
  { "rainbow" },
  { "letter", TRUE },
  { "greeting", TRUE },
  { "alphabet", TRUE },
  { "bits", TRUE },
  { "characters", TRUE },
  { "colours", TRUE },
  { "bounce", FALSE, 120 },
  { "hello" },
  { "decimal" },
  { "editor", FALSE, 0, "\bHelo\blo" LEFT "\rsecond line\x1B" },
  { "recursion" },
  { "two-screens" },
  { "life", FALSE, 30 },
  { "snake", FALSE, 5, UP LEFT DOWN },
};

static Rig *
open_sample (const char *name, gboolean classic)
{
  g_autofree char *file = g_strconcat (name, ".asm", NULL);
  g_autofree char *source = rig_read_file ("samples/b32", file);
  Rig *rig = rig_new (source, classic);

  g_assert_cmpuint (rig->program->n_warnings, ==, 0);
  return rig;
}

static void
run_until_sleep (Rig *rig, guint n_sleeps)
{
  rig->io.sleeps = TRUE;
  for (guint i = 0; i < n_sleeps; i++)
    g_assert_cmpint (rig_run (rig, 1000000), ==, B32_STOP_SLEEP);
}

static char *
read_screen (const Rig *rig, guint index)
{
  return b32_screen_to_text (b32_machine_b32.get_screen (rig->state, index));
}

static void
test_screens (gconstpointer data)
{
  const Run *run = data;
  g_autoptr (Rig) rig = open_sample (run->name, run->classic);
  g_autofree char *file = g_strconcat (run->name, ".txt", NULL);
  g_autofree char *expected = rig_read_file ("tests/b32/screens", file);
  g_autoptr (GString) screens = g_string_new (NULL);

  rig_set_keys (rig, run->keys != NULL ? run->keys : "");
  if (run->n_sleeps > 0)
    run_until_sleep (rig, run->n_sleeps);
  else
    g_assert_cmpint (rig_run (rig, 1000000), ==, B32_STOP_HALT);

  for (guint i = 0; i < rig->state->n_screens; i++)
    {
      g_autofree char *screen = read_screen (rig, i);

      g_string_append (screens, screen);
    }
  g_assert_cmpstr (screens->str, ==, expected);
}

static void
test_all_are_run (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (runs); i++)
    g_assert_true (g_str_has_prefix (b32_machine_b32.samples[i].file, runs[i].name));
  g_assert_null (b32_machine_b32.samples[G_N_ELEMENTS (runs)].file);
}

static void
test_colour_chart (void)
{
  g_autoptr (Rig) rig = open_sample ("colours", TRUE);

  rig_run (rig, 1000000);
  for (guint cell = 0; cell < 24 * 80; cell++)
    g_assert_cmphex (rig_peek (rig, FIRST_SCREEN + cell * 2 + 1), ==,
                     cell / 240 * 16 + cell % 80 / 5);
}

static guint
is_alive (const guint8 *cells, int row, int column)
{
  guint8 shape;

  if (row < 0 || row >= 50 || column < 0 || column >= 80)
    return 0;

  shape = cells[(gsize) (row / 2 * 80 + column) * 2];
  return shape == 0xDB || shape == (row % 2 == 0 ? 0xDF : 0xDC);
}

static void
test_life_follows_the_rules (void)
{
  g_autoptr (Rig) rig = open_sample ("life", FALSE);
  const guint8 *screen = b32_machine_b32.get_screen (rig->state, 0);
  guint8 before[B32_SCREEN_BYTES];

  run_until_sleep (rig, 2);
  memcpy (before, screen, sizeof before);
  run_until_sleep (rig, 1);

  for (int cell = 0; cell < 50 * 80; cell++)
    {
      guint n_alive = 0;

      for (int i = 0; i < 9; i++)
        n_alive += is_alive (before, cell / 80 + i / 3 - 1, cell % 80 + i % 3 - 1);
      g_assert_cmpuint (is_alive (screen, cell / 80, cell % 80), ==,
                        n_alive == 3 || (n_alive == 4 && is_alive (before, cell / 80, cell % 80)));
    }
}

/* The first cell of Snake's board that has this colour. */
static int
find_square (const Rig *rig, guint colour)
{
  for (guint cell = 80; cell < 2000; cell++)
    if (rig_peek (rig, FIRST_SCREEN + cell * 2 + 1) == colour)
      return (int) cell;
  return -1;
}

static void
press (Rig *rig, GString *keys, const char *key)
{
  g_string_append (keys, key);
  rig_set_keys (rig, keys->str);
  run_until_sleep (rig, 1);
}

static gboolean
shows (const Rig *rig, const char *text)
{
  g_autofree char *screen = read_screen (rig, 0);

  return strstr (screen, text) != NULL;
}

static void
steer_to_food (Rig *rig, GString *keys)
{
  int food = find_square (rig, 0x0C);

  for (guint i = 0; i < 100 && find_square (rig, 0x0C) == food; i++)
    {
      int head = find_square (rig, 0x0A);

      if (head / 80 != food / 80)
        press (rig, keys, head / 80 < food / 80 ? DOWN : UP);
      else
        press (rig, keys, head < food ? RIGHT : LEFT);
    }
}

static void
test_snake_game (void)
{
  g_autoptr (Rig) rig = open_sample ("snake", FALSE);
  g_autoptr (GString) keys = g_string_new (NULL);
  int start;

  run_until_sleep (rig, 1);
  start = find_square (rig, 0x0A);
  run_until_sleep (rig, 50);
  g_assert_true (shows (rig, "Press an arrow key"));
  g_assert_cmpint (find_square (rig, 0x0A), ==, start);

  /* The snake cannot turn back on itself. */
  press (rig, keys, LEFT);
  press (rig, keys, RIGHT);
  g_assert_cmpint (find_square (rig, 0x0A), ==, start - 4);

  steer_to_food (rig, keys);
  g_assert_true (shows (rig, "Score   1   Best   1"));

  run_until_sleep (rig, 60);
  g_assert_true (shows (rig, "Game over"));
  press (rig, keys, " ");
  g_assert_true (shows (rig, "Score   0   Best   1"));
  g_assert_cmpint (find_square (rig, 0x0A), ==, start);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (runs); i++)
    {
      g_autofree char *path = g_strconcat ("/b32/samples/screens/", runs[i].name, NULL);

      g_test_add_data_func (path, &runs[i], test_screens);
    }
  g_test_add_func ("/b32/samples/all-are-run", test_all_are_run);
  g_test_add_func ("/b32/samples/colour-chart", test_colour_chart);
  g_test_add_func ("/b32/samples/life-follows-the-rules", test_life_follows_the_rules);
  g_test_add_func ("/b32/samples/snake-game", test_snake_game);
  return g_test_run ();
}
