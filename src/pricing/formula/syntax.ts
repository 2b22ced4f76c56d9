import jsep from 'jsep'
import { Decimal } from '../../common/decimal.ts'

export type Formula =
  | { kind: 'number'; value: Decimal; text: string }
  | { kind: 'option'; id: string }
  | { kind: 'name'; name: string }
  /** An operator or a function. The conditional is `?:`, and a leading minus is `negate`. */
  | { kind: 'apply'; operator: string; operands: Formula[] }

function apply(operator: string, operands: jsep.Expression[]): Formula {
  return { kind: 'apply', operator, operands: operands.map(convert) }
}

function convert(expression: jsep.Expression): Formula {
  const node = expression as jsep.CoreExpression
  if (node.type === 'Literal') {
    // The digits as written: jsep's own value has been through a float.
    if (/^\d+(\.\d+)?$/.test(node.raw)) {
      return { kind: 'number', value: new Decimal(node.raw), text: node.raw }
    }
    if (typeof node.value === 'string') return { kind: 'option', id: node.value }
  }
  if (node.type === 'Identifier') return { kind: 'name', name: node.name }
  if (node.type === 'MemberExpression' && !node.computed && node.object.type === 'Identifier') {
    return { kind: 'name', name: `${node.object.name}.${node.property.name}` }
  }
  if (node.type === 'UnaryExpression') {
    return apply(node.operator === '-' ? 'negate' : node.operator, [node.argument])
  }
  if (node.type === 'BinaryExpression') return apply(node.operator, [node.left, node.right])
  if (node.type === 'ConditionalExpression') {
    return apply('?:', [node.test, node.consequent, node.alternate])
  }
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier') {
    return apply(String(node.callee.name), node.arguments)
  }
  throw new SyntaxError('Expected one piece of arithmetic')
}

export function parseFormula(source: string): Formula {
  return convert(jsep(source))
}

export function namesIn(formula: Formula): string[] {
  if (formula.kind === 'apply') return formula.operands.flatMap(namesIn)
  return formula.kind === 'name' ? [formula.name] : []
}

/** `band.a` is the column `a` of the table `band`. */
export function splitName(name: string): [head: string, column: string | undefined] {
  const [head = name, column] = name.split('.')
  return [head, column]
}
