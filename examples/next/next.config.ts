import type {NextConfig} from 'next'
import {withRdx} from 'next-rdx'

const nextConfig: NextConfig = {}

export default withRdx(nextConfig)
