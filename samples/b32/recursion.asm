; Recursion: Sierpinski's triangle.
;
; A triangle is three triangles of half the size, so the
; routine that draws one calls itself three times. Pause it
; and look at the Stack panel to see the calls waiting.

Screen  EQU $A000

Start:  LDX #Screen+(4*80+39)*2  ; the tip
        LDY #16                  ; the height, in rows
        CALL Triangle
        HALT

; Draws a triangle Y rows high with its tip at X.
; Leaves X and Y as they were.
Triangle:
        CMPY #1         ; small enough to draw?
        JEQ Dot

        PUSH X
        PUSH Y
        RSFT Y          ; half the height
        CALL Triangle   ; the top one

        LDD #160-4      ; for each row down, two cells left
        MUL16 D,Y
        ADDX D
        CALL Triangle   ; the left one

        LDD #8          ; twice as far back to the right
        MUL16 D,Y
        ADDX D
        CALL Triangle   ; the right one

        POP Y
        POP X
        RET

Dot:    LDD #$0A00+'▄'  ; a colour in A, a character in B
        STD -2,X        ; a word is stored low byte first
        STD 4,X
        LDB #'█'
        STD ,X
        STD 2,X
        SLEEP #20       ; so that you can watch the order
        RET
        END Start
