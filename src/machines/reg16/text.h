/* Reads the text of a Reg16 string line.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/reg16/scanner.h"

/* Appends to @text what follows the name, which @scanner has just taken. It corrects the scanner's
 * comment, since "//" between quotes does not begin one. */
void reg16_text_read (Scanner *scanner, GString *text);
