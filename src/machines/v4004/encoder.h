/* Turns the text of one V4004 instruction into its four bytes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/common/diagnostics.h"

/* @text runs from the mnemonic to the end of the line. Problems are reported, and may leave @bytes
 * as they were. */
void v4004_encode (B32Assembly *assembly, B32Slice text, guint8 *bytes);
