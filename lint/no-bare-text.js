// A component must not return a bare text: see src/ui/kit/jsx/whole-texts.ts. The rule accepts
// only what is plainly no text, so it needs no type information.

const isFunction = (node) => /Function(Declaration|Expression)$/.test(node?.type)
const calledName = ({ callee }) => (callee?.property ?? callee)?.name

function isComponent(node) {
  const { id, parent } = node
  if (parent.type === 'MethodDefinition') return parent.key.name === 'render'
  if (calledName(parent) === 'memo') return parent.arguments[0] === node
  const variable = parent.type === 'VariableDeclarator' ? parent.id : undefined
  return /^[A-Z]/.test((id ?? variable)?.name ?? '')
}

function create(context) {
  /** The values in each function's return statements. */
  const returned = new Map()
  const resultsOf = (node) => (node.expression ? [node.body] : (returned.get(node) ?? []))

  /** The branches of an expression that could be a text. */
  function possibleTexts(node) {
    switch (node.type) {
      case 'JSXElement':
      case 'JSXFragment':
        return []
      case 'Literal':
        return [null, false, ''].includes(node.value) ? [] : [node]
      case 'Identifier':
        return node.name === 'undefined' ? [] : [node]
      case 'ChainExpression':
        return possibleTexts(node.expression)
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].flatMap(possibleTexts)
      case 'LogicalExpression':
        // The only text that && gives from its left is the empty one.
        if (node.operator === '&&') return possibleTexts(node.right)
        return [node.left, node.right].flatMap(possibleTexts)
      case 'CallExpression': {
        const [callback] = node.arguments
        if (calledName(node) === 'map' && isFunction(callback)) {
          return resultsOf(callback).flatMap(possibleTexts)
        }
        return ['createElement', 'createPortal'].includes(calledName(node)) ? [] : [node]
      }
      default:
        return [node]
    }
  }

  return {
    'ReturnStatement[argument]'(node) {
      const owner = context.sourceCode.getAncestors(node).findLast(isFunction)
      returned.set(owner, [...resultsOf(owner), node.argument])
    },
    ':function:exit'(node) {
      if (!isComponent(node)) return
      for (const text of resultsOf(node).flatMap(possibleTexts)) {
        context.report({ node: text, messageId: 'bare' })
      }
    },
  }
}

export const noBareText = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      bare: 'This could be a bare text, which breaks on a translated page. Wrap it in <>{…}</>.',
    },
  },
  create,
}
