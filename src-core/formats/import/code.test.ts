import { describe, expect, test } from "vitest";
import { readProblemText } from "./read";
import { reads, refuses, USUAL } from "./testing/cases";

describe("MATLAB", () => {
  reads([
    "M = [2 1; 3 4]; q = [-5; -6];",
    "q=[-5,-6]',M=[2,1;3,4]",
    "M = [2 3; 1 4]'; q = -[5 6].';",
    "% M = [9]\nclear; clc\nM = [2, 1 % it's first\n     3, 4];\nq = [-5\n-6];\nz = lcp(M, q)",
    "%{\nM = [9];\n%}\nM = [2 ... more\n 1; 3...\n 4;];\nq = [-5 -6];",
    ">> M = [[2 1]; [3 4]]\n>> q = [-5 -6]'",
    "function [M, q] = example()\n  n = 2;\n  M = [2 1; 3 4];\n  q = [-5; -6];\nend",
    "A = [2 1; 3 4]; q = [-5; -6]; [w, z] = solve(A, q);",
    "[2 1 -5; 3 4 -6]",
    "M = [2 1; 3 4]; q = [-5; -6]; A = [1]; A(1) = 2;",
    ">> M\n\nM =\n\n     2     1\n     3     4\n\n>> q\n\nq =\n\n    -5\n    -6\n\n>> ",
    "M = [4/2 1.; 6 / 2 +4]; q = [-.5e1; -6D0]",
    ["M = [2 1; 3 4]; q = [-5; -6]; d = [1; 2];", `${USUAL} | 1 2`],
    ["M = [2 1; 3 4]", "2 1; 3 4"],
    ["M = [2]; q = -1", "2 | -1"],
  ]);
  refuses([
    ["A = [2 1; 3 4]; q = [1; 2];\nA(1, 1) = 5;", "line 2: this code sets or changes A"],
    ["K = [2 1; 3 4]; q = [1; 2]; K = K';", "changes K"],
    ["M = [2 1; 3]; q = [1; 2]", "M row 2 has 1 entry, but row 1 has 2"],
    ["M = [2 1; 3 NaN]; q = [1; 2]", "M row 2, column 2"],
    ["M = [2,,1; 3,4,5]; q = [1; 2]", "the cell is empty"],
    ["M = [2 - 1; 3 4]; q = [1; 2]", "calculation"],
    ["M = [1:2; 3:4]; q = [1; 2]", "not a number"],
    ["M = [2 1; 3 4] * 2; q = [1; 2]", "never run"],
    ["M = 2 * [2 1; 3 4]; q = [1; 2]", "never run"],
    ["M = [2 1; 3 4];\nq = -ones(2, 1)", /line 2.*never run/],
    ["M = [2 1; 3 4]; q = [1; 2];\nM(1, 2) = 0;", "line 2: this code sets or changes M"],
    ["M = [2 1; 3 4]; q = [1; 2]; q = -q;", "twice"],
    ["M = [2 1; 3 4]; q = [1; 2]; M = M';", /never run|twice/],
    ["M = [[2 3]' [1 4]']; q = [1; 2]", "not expected"],
    ["M = [2 1; 3 4; q = [1; 2]", "never closed"],
    ["M = [2 1 0; 3 4 0]; q = [1; 2]", "square"],
    ["M = [2 1]\n3 4\nq = [1]", "outside the brackets"],
  ]);
});

describe("Python", () => {
  reads([
    "M = np.array([[2, 1], [3, 4]]).astype(float)\nq = np.array([-5, -6]).reshape(-1, 1)",
    "M = [[2, 1], [3, 4]]\nq = [-5, -6]",
    "M = ((2, 1), (3, 4))\nq = (-5, -6,)",
    '"""M = [[0]]"""\nimport numpy as np\nM = np.array([[2, 1],  # first\n  [3, 4]], dtype=float)\nq = np.array([-5,\n -6], dtype=np.float64)\nprint(M, q)',
    "M = numpy.array([[2, 3], [1, 4]]).T\nq = -np.array([[5], [6]])",
    "[[2. 1.]\n [3. 4.]]\n[-5. -6.]",
    "[[ 2  1\n  -5]\n [ 3  4\n  -6]]",
    "array([[ 2.,  1., -5.],\n       [ 3.,  4., -6.]])",
    "[2 1 -5]\n[3 4 -6]",
    "M = [[np.float64(2.0), '1'], [Fraction(6, 2), Fraction('4')]]\nq = [-Fraction(5, 1), Fraction(-6)]",
    "{'M': [[2, 1], [3, 4]], 'q': [-5, -6]}",
    'data = {\n "M": [[2, 1], [3, 4]],\n "q": [-5, -6],\n}',
    "M: [[2, 1], [3, 4]]\nq: [-5, -6]",
    "```python\nM = [[2, 1], [3, 4]]\nq = [- 5, -6]\n```",
    ["M = [[Fraction(1, 3)]]; q = [0.1]", "1/3 | 1/10"],
  ]);
  refuses([
    ["M = [[2, 1], [3, 4]]\nq = [1, 2]\nM[0][1] = 7", "line 3"],
    ["M = [[2, 1], [3, 4]]\nq = [1, 2]\nfor i in range(2): q[i] *= 2", "changes q"],
    ["M = [[2, 1], [3, 4]]\nq = [1, 2]\nq.reverse()", "changes q"],
    ["M = [[2 -1, 1], [3, 4, 5]]", "comma is missing"],
    ["M = [[2**2, 1], [3, 4]]\nq = [1, 2]", "not a number"],
    ["M = np.array([[0.5]], dtype=int)\nq = [1]", "cut off"],
    ["M = np.array([1, 2, 3, 4]).reshape(2, 2)\nq = [1, 2]", "never run"],
    ["[[1 2 ... 3]\n [4 5 ... 6]]", "not printed"],
    ["M = [[__import__('os').getcwd()]]\nq = [1]", "never run"],
  ]);
});

test("names the dialect, and says what it skipped", () => {
  const { format, notes } = readProblemText("M = [2 1; 3 4];\nb = [1; 2];\nsolve(M, b)");
  expect(format).toBe("MATLAB");
  expect(notes).toEqual([
    "Code is not run: 1 statement skipped, from line 3",
    "Only M, q and d are read, and not b",
  ]);
  expect(readProblemText("M = np.array([[1]])").format).toBe("NumPy");
  expect(readProblemText("[[1, 2], [3, 4]]").format).toBe("Python lists");
});

describe("LaTeX", () => {
  const tex = String.raw;
  const M = tex`\begin{pmatrix} 2 & 1 \\ 3 & 4 \end{pmatrix}`;
  const q = tex`\begin{bmatrix} -5 \\ -6 \\ \end{bmatrix}`;
  reads([
    tex`\[ M = ${M}, \qquad q = ${q}. \]`,
    tex`Let $\mathbf{q} = ${q}$ and $\mathbf M = ${M}$. % M = ${q}`,
    tex`\begin{align} M &= ${M} \\ q &= -\begin{pmatrix} 5 & 6 \end{pmatrix}^{\top} \end{align}`,
    tex`M = \begin{pmatrix} 2 & 3 \\[2pt] 1 & 4 \end{pmatrix}^T, \quad q = (-5, -6)^T`,
    tex`w = ${M} z + ${q}`,
    tex`w = ${M} \begin{pmatrix} z_1 \\ z_2 \end{pmatrix} - \begin{pmatrix} 5 \\ 6 \end{pmatrix}`,
    tex`\left[\begin{array}{rr|r} \phantom{-}2 & 1 & -5 \\ \hline 3 & 4 & {-6} \end{array}\right]`,
    tex`[M \mid q] = \left(\begin{array}{*{2}{c}|c} 2 & 1 & -5 \\ 3 & 4 & -6 \end{array}\right)`,
    tex`\begin{tabular}{lrrr} & $z_1$ & $z_2$ & $q$ \\ $w_1$ & 2 & 1 & $-5$ \\ $w_2$ & 3 & 4 & $-6$ \end{tabular}`,
    [
      tex`\begin{matrix} \frac{1}{3} & -\tfrac12 & 0{,}5 \\ -\dfrac{-2}{7} & 2 \times 10^{-3} & 10^2 \end{matrix}`,
      "1/3 -1/2; 2/7 1/500 | 1/2 100",
    ],
  ]);
  refuses([
    [tex`M = \frac{1}{2} ${M}, q = ${q}`, "calculation"],
    [tex`M = 2${M}, q = ${q}`, "calculation"],
    [tex`M = ${M}^{-1}, q = ${q}`, "calculation"],
    [tex`M = ${M} + I, q = ${q}`, "calculation"],
    [tex`\begin{matrix} 1\frac12 & 2 \end{matrix}`, "row 1, column 1"],
    [tex`M = \begin{matrix} 1 & \cdots \\ 3 & 4 \end{matrix}`, "M row 1, column 2"],
    [tex`M = \begin{pmatrix} 1 & 2`, "is missing"],
  ]);
});
