/* Box-drawing, block and shade characters.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "render/line-art.h"

#include <string.h>

#define FIRST_SHADE 0xB0
#define FIRST_BOX 0xB3
#define FIRST_BLOCK 0xDB
#define LAST_BLOCK 0xDF

/* For each box character, how many lines leave the cell to the left, to the right, up and down. */
/* clang-format off */
static const char boxes[][5] = {
  "0011", /* │ */ "1011", /* ┤ */ "2011", /* ╡ */ "1022", /* ╢ */ "1002", /* ╖ */
  "2001", /* ╕ */ "2022", /* ╣ */ "0022", /* ║ */ "2002", /* ╗ */ "2020", /* ╝ */
  "1020", /* ╜ */ "2010", /* ╛ */ "1001", /* ┐ */ "0110", /* └ */ "1110", /* ┴ */
  "1101", /* ┬ */ "0111", /* ├ */ "1100", /* ─ */ "1111", /* ┼ */ "0211", /* ╞ */
  "0122", /* ╟ */ "0220", /* ╚ */ "0202", /* ╔ */ "2220", /* ╩ */ "2202", /* ╦ */
  "0222", /* ╠ */ "2200", /* ═ */ "2222", /* ╬ */ "2210", /* ╧ */ "1120", /* ╨ */
  "2201", /* ╤ */ "1102", /* ╥ */ "0120", /* ╙ */ "0210", /* ╘ */ "0201", /* ╒ */
  "0102", /* ╓ */ "1122", /* ╫ */ "2211", /* ╪ */ "1010", /* ┘ */ "0101", /* ┌ */
};
/* clang-format on */

typedef struct
{
  guint8 *mask;
  int size[2];
  int stroke;
} Cell;

/* Fills from @along to @along_end on @axis (0 is x), and from @across to @across_end on the other.
 */
static void
fill (const Cell *cell, int axis, int along, int along_end, int across, int across_end)
{
  for (int i = MAX (along, 0); i < MIN (along_end, cell->size[axis]); i++)
    for (int j = MAX (across, 0); j < MIN (across_end, cell->size[1 - axis]); j++)
      cell->mask[axis == 0 ? j * cell->size[0] + i : i * cell->size[0] + j] = G_MAXUINT8;
}

/* Where a stroke starts: a single one is in lane 0, and a double one's are in lanes -1 and 1. */
static int
get_lane (const Cell *cell, int axis, int lane)
{
  return (cell->size[axis] - cell->stroke) / 2 + lane * cell->stroke;
}

/* The lane of the crossing lines at which one stroke of an arm ends: 1 for that nearer to the
 * arm's own edge of the cell, -1 for the farther. */
static int
get_reach (const int sides[2], int lane, gboolean has_opposite)
{
  if (sides[0] < 2 && sides[1] < 2)
    return 0;
  if (lane != 0)
    return sides[lane > 0] == 2 ? 1 : -1;
  return sides[0] == sides[1] && !has_opposite ? 1 : -1;
}

static void
draw_arm (const Cell *cell, const char *arms, int arm)
{
  int axis = arm / 2;
  int n_lines = arms[arm] - '0';
  const int sides[] = { arms[2 - 2 * (gssize) axis] - '0', arms[3 - 2 * (gssize) axis] - '0' };

  for (int lane = 1 - n_lines; lane < n_lines; lane += 2)
    {
      int reach = get_reach (sides, lane, arms[arm ^ 1] != '0');
      int across = get_lane (cell, 1 - axis, lane);

      if (arm % 2 == 0)
        fill (cell, axis, 0, get_lane (cell, axis, -reach) + cell->stroke, across,
              across + cell->stroke);
      else
        fill (cell, axis, get_lane (cell, axis, reach), cell->size[axis], across,
              across + cell->stroke);
    }
}

static void
draw_block (const Cell *cell, guint8 character)
{
  /* Left, right, top and bottom, in halves: █ ▄ ▌ ▐ ▀ */
  static const int blocks[][4] = {
    { 0, 2, 0, 2 }, { 0, 2, 1, 2 }, { 0, 1, 0, 2 }, { 1, 2, 0, 2 }, { 0, 2, 0, 1 },
  };
  const int *block = blocks[character - FIRST_BLOCK];

  fill (cell, 0, block[0] * cell->size[0] / 2, block[1] * cell->size[0] / 2,
        block[2] * cell->size[1] / 2, block[3] * cell->size[1] / 2);
}

gboolean
b32_line_art_draw (guint8 character, guint8 *mask, int width, int height, int usual_width)
{
  Cell cell = { mask, { width, height }, MAX (1, (usual_width + 1) / 7) };

  if (character < FIRST_SHADE || character > LAST_BLOCK)
    return FALSE;

  /* Shades are flat tints, since a pattern of dots would show seams between cells of different
   * widths. */
  if (character < FIRST_BOX)
    memset (mask, (character - FIRST_SHADE + 1) * 64, (gsize) width * (gsize) height);
  else if (character < FIRST_BLOCK)
    for (int arm = 0; arm < 4; arm++)
      draw_arm (&cell, boxes[character - FIRST_BOX], arm);
  else
    draw_block (&cell, character);

  return TRUE;
}
